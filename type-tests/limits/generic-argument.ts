// A generic function is instantiated from a callback's parameters, never from its result.
import { expectTypeOf } from 'expect-type';
import type { NoInfer } from 'inferkit';

declare function same<T>(value: T): T;
declare function accept<Input>(callback: (value: Input) => string): Input;
declare function blocked<Input>(callback: (value: NoInfer<Input>) => string): Input;

// @ts-expect-error T is `unknown`
accept(same);
// @ts-expect-error the same
blocked(same);

// The caller instantiates it, or the signature has a default that fits.
expectTypeOf(accept(same<string>)).toEqualTypeOf<string>();
declare function defaulted<Input = string>(callback: (value: Input) => string): Input;
expectTypeOf(defaulted(same)).toEqualTypeOf<string>();
