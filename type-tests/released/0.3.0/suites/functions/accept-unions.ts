import { expectTypeOf } from 'expect-type';
import { acceptUnions, type UnionCall } from 'inferkit';

interface Mix {
  (side: 'left', amount: number): 1;
  (side: 'right', amount: number): 2;
  (side: 'left' | 'right', amount: Date, exact?: boolean): 3;
  <T>(side: 'any', amount: T): T[];
}
declare const plain: Mix,
  side: 'left' | 'right',
  amount: number | Date,
  anything: any,
  nothing: never,
  mystery: unknown;
const mix = acceptUnions(plain);

expectTypeOf(mix).toEqualTypeOf<Mix & UnionCall<Mix>>();
expectTypeOf(mix(side, amount)).toEqualTypeOf<1 | 2 | 3>();
expectTypeOf(mix('left', amount)).toEqualTypeOf<1 | 3>();
expectTypeOf(mix(side, 1)).toEqualTypeOf<1 | 2>();
expectTypeOf(mix(side, nothing)).toEqualTypeOf<3>();

// Calls that compiled before are unchanged.
expectTypeOf(mix('any', new Date())).toEqualTypeOf<Date[]>();
expectTypeOf(mix('left', anything)).toEqualTypeOf<1>();

declare const gather: { (...texts: string[]): 1; (first: number, ...texts: string[]): 2; (flag: true): 3 };
declare const first: string | number, flag: string | boolean;
expectTypeOf(acceptUnions(gather)(first, 'a', 'b')).toEqualTypeOf<1 | 2>();

// A million combinations are not enumerated.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
declare const wide: { (a: string, ...digits: number[]): 1; (a: number, ...digits: number[]): 2 }, d: Digit;
expectTypeOf(acceptUnions(wide)(first, d, d, d, d, d, d)).toEqualTypeOf<1 | 2>();

export const generically = <T>(read: { (a: string): T; (a: number): T[] }): T | T[] =>
  acceptUnions(read)(first);

// As a callback it is its own overloads and no more.
declare const measure: { (a: string): 1; (a: Date): 2 },
  isKind: { (a: 1, b: 1): boolean; (a: unknown): a is Date };
expectTypeOf([new Date()].map(acceptUnions(measure))).toEqualTypeOf<2[]>();
expectTypeOf([new Date(), 1].filter(acceptUnions(isKind))).toEqualTypeOf<Date[]>();

// Each overload that is reached checks a literal's keys, and `this`.
declare const find: {
  (id: string, options: { limit: 1; deep?: 1 }): 1;
  (id: number, options: { limit: 1 }): 2;
};
const deep = { limit: 1, deep: 1 } as const;
expectTypeOf(acceptUnions(find)(first, deep)).toEqualTypeOf<1 | 2>();
declare const shift: { (this: Date, by: string): 1; (by: number): 2 };
expectTypeOf(Object.assign(new Date(), { shift: acceptUnions(shift) }).shift(first)).toEqualTypeOf<1 | 2>();
