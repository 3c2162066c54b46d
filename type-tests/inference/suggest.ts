import { expectTypeOf } from 'expect-type';
import type { Suggest } from 'inferkit';

expectTypeOf<Extract<Suggest<'a' | 'b'>, 'a' | 'b'>>().toEqualTypeOf<'a' | 'b'>();
// @ts-expect-error the plain union has absorbed them
expectTypeOf<Extract<'a' | 'b' | string, 'a' | 'b'>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<Suggest<'a' | 1 | 2n>>().toEqualTypeOf<
  'a' | 1 | 2n | (string & {}) | (number & {}) | (bigint & {})
>();
expectTypeOf<Suggest<'a' | false | null>>().toEqualTypeOf<'a' | false | null | (string & {})>();
// @ts-expect-error an object is no literal
expectTypeOf<Suggest<'a' | Date>>();
expectTypeOf<Suggest<any>>().toBeAny();
expectTypeOf<Suggest<never>>().toEqualTypeOf<string & {}>();

declare function get<T>(object: T, key: Suggest<keyof T & string>): unknown;
declare const parsed: unknown;
get({}, 'a');
get(parsed, 'a');
// @ts-expect-error with nothing to suggest, a key is still a string
get({}, 1);

declare function offered<Known extends string>(value: Suggest<Known>): Known;
expectTypeOf(offered('a')).toEqualTypeOf<'a'>();
export const genericNumbers = <Known extends number>(known: Known): Suggest<Known>[] => [known, 1];

enum Size {
  Small = 'small',
}
export const sizes: Suggest<Size>[] = [Size.Small, 'large'];
// @ts-expect-error a number is no size
export const numbers: Suggest<Size>[] = [Size.Small, 1];

export function generically<Known extends string>(known: Known, given: Suggest<Known>): Suggest<Known>[] {
  expectTypeOf(given.trim()).toEqualTypeOf<string>();
  // @ts-expect-error a number is not among them
  if (given === '') return [known, 1];
  return [known, 'other'];
}
