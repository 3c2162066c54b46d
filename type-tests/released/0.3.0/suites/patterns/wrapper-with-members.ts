// A wrapper whose result also has members should keep type parameters.
// Reported at https://github.com/microsoft/TypeScript/issues/30650
import { expectTypeOf } from 'expect-type';
import type { WrapperWith } from 'inferkit';

declare function echo<T>(value: T): { got: T };
// Only works while the signature itself is unchanged.
declare const named: WrapperWith<{ label?: string }>;

const echoed = named(echo);
echoed.label = 'echo';
expectTypeOf(echoed(new Date())).toEqualTypeOf<{ got: Date }>();
