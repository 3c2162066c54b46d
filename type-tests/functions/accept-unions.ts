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
// @ts-expect-error a number does not go with a third argument
mix(side, amount, true);
// @ts-expect-error too few arguments
mix(side);
// @ts-expect-error unknown is no union of matches
mix(side, mystery);
expectTypeOf(mix('left', amount)).toEqualTypeOf<1 | 3>();
expectTypeOf(mix(side, 1)).toEqualTypeOf<1 | 2>();
expectTypeOf(mix(side, nothing)).toEqualTypeOf<3>();

// Calls that compiled before are unchanged.
expectTypeOf(mix('any', new Date())).toEqualTypeOf<Date[]>();
expectTypeOf(mix('left', anything)).toEqualTypeOf<1>();

declare const gather: { (...texts: string[]): 1; (first: number, ...texts: string[]): 2; (flag: true): 3 };
declare const first: string | number, flag: string | boolean;
expectTypeOf(acceptUnions(gather)(first, 'a', 'b')).toEqualTypeOf<1 | 2>();
// @ts-expect-error `false` matches nothing
acceptUnions(gather)(flag);

// A million combinations are not enumerated.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
declare const wide: { (a: string, ...digits: number[]): 1; (a: number, ...digits: number[]): 2 }, d: Digit;
expectTypeOf(acceptUnions(wide)(first, d, d, d, d, d, d)).toEqualTypeOf<1 | 2>();

export const generically = <T>(read: { (a: string): T; (a: number): T[] }): T | T[] =>
  acceptUnions(read)(first);
