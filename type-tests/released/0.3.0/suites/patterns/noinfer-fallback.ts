// One argument should be checked against T without contributing to it.
// Reported at https://github.com/microsoft/TypeScript/issues/14829
import { expectTypeOf } from 'expect-type';
import type { NoInfer } from 'inferkit';

declare function dropdown<T extends string>(choices: T[], preset: NoInfer<T>): T;

const size = dropdown(['s', 'm'], 's');
expectTypeOf(size).toEqualTypeOf<'s' | 'm'>();
