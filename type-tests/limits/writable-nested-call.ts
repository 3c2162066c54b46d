// before: 5.4
// The compiler infers from the expected type to the elements of what generic code sees. Only the built-in NoInfer
// stops that and leaves `Writable<T>` assignable to `T`. Way round: the mapped type.
import { expectTypeOf } from 'expect-type';
import type { Writable } from 'inferkit';

type ByHand<T> = { -readonly [Key in keyof T]: T[Key] };
declare function choice<Value extends string, List extends readonly [Value, ...Value[]]>(
  values: List,
): Writable<List>;
declare function twin<Value extends string, List extends readonly [Value, ...Value[]]>(
  values: List,
): ByHand<List>;

expectTypeOf(choice(['new', 'paid']) satisfies string[]).toEqualTypeOf<[string, string]>();
expectTypeOf(twin(['new', 'paid']) satisfies string[]).toEqualTypeOf<['new', 'paid']>();
