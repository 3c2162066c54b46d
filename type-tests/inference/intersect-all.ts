import { expectTypeOf } from 'expect-type';
import type { IntersectAll } from 'inferkit';

type A = { a: 1 };
type B = { readonly b?: 2 };
type C = { c: 3 };

expectTypeOf<IntersectAll<readonly [A, B, C]>>().toEqualTypeOf<A & B & C>();
// @ts-expect-error the last may be absent
expectTypeOf<IntersectAll<readonly [A, B, C?]>>().toEqualTypeOf<A & B & C>();
expectTypeOf<IntersectAll<[A, C?]>>().toEqualTypeOf<A & Partial<C>>();
expectTypeOf<IntersectAll<[A, ...C[]]>>().toEqualTypeOf<A & Partial<C>>();
expectTypeOf<IntersectAll<[...C[], A]>>().toEqualTypeOf<A & Partial<C>>();
expectTypeOf<IntersectAll<C[]>>().toEqualTypeOf<Partial<C>>();
expectTypeOf<IntersectAll<[A, B | C]>>().toEqualTypeOf<(A & B) | (A & C)>();
expectTypeOf<IntersectAll<[A] | [B, C]>>().toEqualTypeOf<A | (B & C)>();
expectTypeOf<IntersectAll<[1 | 2, 2 | 3]>>().toEqualTypeOf<2>();
// @ts-expect-error not a list
expectTypeOf<IntersectAll<A>>();

expectTypeOf<IntersectAll<[]>>().toBeUnknown();
expectTypeOf<IntersectAll<[A, unknown]>>().toEqualTypeOf<A>();
expectTypeOf<IntersectAll<[A, any]>>().toBeAny();
expectTypeOf<IntersectAll<[A, never]>>().toBeNever();
expectTypeOf<IntersectAll<any>>().toBeAny();
expectTypeOf<IntersectAll<never>>().toBeNever();

declare function merge<Parts extends object[]>(...parts: Parts): IntersectAll<Parts>;
expectTypeOf(merge(<T>(value: T) => [value], { id: 1 })(new Date())).toEqualTypeOf<Date[]>();
export const generically = <T extends object, U extends object>(left: T, right: U): T & U =>
  merge(left, right);
export const forwarding = <Parts extends object[]>(...parts: Parts): IntersectAll<Parts> => merge(...parts);

export function fill<Parts extends Record<string, unknown>[]>(
  all: IntersectAll<Parts> & object,
  key: string,
): void {
  Object.assign(all, { [key]: 1 });
  // @ts-expect-error while the list is generic, the result cannot be written to by key
  all[key] = 1;
}
