import { expectTypeOf } from 'expect-type';
import type { Truthy } from 'inferkit';

expectTypeOf<Truthy<Date | 0 | 0n | '' | false | null | undefined>>().toEqualTypeOf<Date>();
expectTypeOf<Truthy<string | number | boolean | void>>().toEqualTypeOf<string | number | true>();
expectTypeOf<Truthy<{ readonly a?: 1 } | null>>().toEqualTypeOf<{ readonly a?: 1 }>();
expectTypeOf<Truthy<(<T>(value: T) => T) | null>>().toEqualTypeOf<<T>(value: T) => T>();
expectTypeOf<Truthy<unknown>>().toEqualTypeOf<{}>();
expectTypeOf<Truthy<any>>().toBeAny();
expectTypeOf<Truthy<never>>().toBeNever();

const isTruthy = <T>(value: T): value is Truthy<T> => Boolean(value);
export const generically = <T>(items: (T | null)[]): T[] => items.filter(isTruthy);
