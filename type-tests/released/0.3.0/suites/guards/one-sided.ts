import { expectTypeOf } from 'expect-type';
import type { Guard, OneSided } from 'inferkit';

declare const isEven: Guard<OneSided<number>>,
  isBlank: Guard<OneSided<string | null>>,
  isOdd: Guard<OneSided<unknown>>;

export function branches(value: number | string | null) {
  if (isEven(value)) {
    expectTypeOf(value).toExtend<number>();
    expectTypeOf(value.toFixed()).toEqualTypeOf<string>();
  } else expectTypeOf(value).toEqualTypeOf<number | string | null>();
}

export function withNull(value: number | string | null) {
  if (isBlank(value)) expectTypeOf(value?.length).toEqualTypeOf<number | undefined>();
  else expectTypeOf(value).toEqualTypeOf<number | string>();
}

export function withUnknown(value: number | string) {
  if (!isOdd(value)) expectTypeOf(value).toEqualTypeOf<number | string>();
}

expectTypeOf<OneSided<any>>().toBeAny();
expectTypeOf<OneSided<never>>().toBeNever();

export function generically<T>(
  value: T | Date,
  test: (value: unknown) => value is OneSided<T>,
): T | undefined {
  return test(value) ? value : undefined;
}
export const isSet = <T>(value: T): value is OneSided<T> => Boolean(value);
