import { expectTypeOf } from 'expect-type';
import type { BuiltInNoInfer } from '../../../src/internal/hide-from-inference/built-in-no-infer.js';

// Where the compiler has no NoInfer, this is still the type, and not `any`.
expectTypeOf<BuiltInNoInfer<'a'>>().toEqualTypeOf<'a'>();
export const both = <T>(value: T, blocked: BuiltInNoInfer<T>): [BuiltInNoInfer<T>, T] => [value, blocked];
// @ts-expect-error a string is no T
export const other = <T>(value: string): BuiltInNoInfer<T> => value;
