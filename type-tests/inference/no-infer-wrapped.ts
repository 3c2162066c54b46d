// needs: 5.4
import { expectTypeOf } from 'expect-type';
import type { NoInfer } from 'inferkit';

declare const text: string;
declare function inTuple<T>(source: T, other: NoInfer<[T, T?]>): T;
declare function inList<T>(source: T, other: NoInfer<readonly { value: T }[][]>): T;
declare function inUnion<T>(source: T, other: NoInfer<{ value: T } | T[] | number>): T;
declare function inResult<T>(source: T, other: NoInfer<() => T>): T;
declare function inMap<T>(source: T, other: NoInfer<Map<string, Promise<T>>>): T;
declare function inPartial<T>(source: T, other: NoInfer<Partial<T>>): T;

expectTypeOf(inTuple(text, [text])).toEqualTypeOf<string>();
// @ts-expect-error null must not widen T (strict)
inTuple(text, [null]);
expectTypeOf(inList(text, [[{ value: text }]])).toEqualTypeOf<string>();
// @ts-expect-error null must not widen T (strict)
inList(text, [[{ value: null }]]);
expectTypeOf(inUnion(text, { value: text })).toEqualTypeOf<string>();
// @ts-expect-error null must not widen T (strict)
inUnion(text, { value: null });
expectTypeOf(inResult(text, () => text)).toEqualTypeOf<string>();
// @ts-expect-error null must not widen T (strict)
inResult(text, () => null);
expectTypeOf(inMap(text, new Map<string, Promise<string>>())).toEqualTypeOf<string>();
// @ts-expect-error null must not widen T (strict)
inMap(text, new Map<string, Promise<string | null>>());
expectTypeOf(inPartial({ a: 1 }, { a: 2 })).toEqualTypeOf<{ a: number }>();
// @ts-expect-error null must not widen T (strict)
inPartial({ a: 1 }, { a: null });

export function generically<T>(value: T, list: NoInfer<T[]>): T[] {
  inTuple(value, [value]);
  inResult(value, () => value);
  return list;
}
