import { expectTypeOf } from 'expect-type';
import type { Assertion, Guard } from 'inferkit';

declare function parse<T>(test: Guard<T>): T;
expectTypeOf(parse((value): value is Date => value instanceof Date)).toEqualTypeOf<Date>();

expectTypeOf<Guard<'a' | 'b', string>>().toEqualTypeOf<(value: string) => value is 'a' | 'b'>();
expectTypeOf<Guard<any>>().toEqualTypeOf<(value: unknown) => value is any>();
expectTypeOf<Guard<never>>().toEqualTypeOf<(value: unknown) => value is never>();

declare const assertDate: Assertion<Date, object>;
export function asserting(value: object, text: string) {
  assertDate(value);
  expectTypeOf(value).toEqualTypeOf<Date>();
}

export function generically<T>(value: unknown, other: unknown, test: Guard<T>, assert: Assertion<T>): T {
  if (test(value)) return value;
  assert(other);
  return other;
}
