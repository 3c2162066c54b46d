import { expectTypeOf } from 'expect-type';
import { typeToken, type TypeToken } from 'inferkit';

declare function read<T>(token: TypeToken<T>): T;
declare function fill<T>(token: TypeToken<T>, value: T): T;

expectTypeOf(typeToken<Date>()).toEqualTypeOf<TypeToken<Date>>();
expectTypeOf(read(typeToken<{ readonly a?: 1 } | null>())).toEqualTypeOf<{ readonly a?: 1 } | null>();
expectTypeOf(read(typeToken<any>())).toBeAny();
expectTypeOf(read(typeToken<never>())).toBeNever();
expectTypeOf(read(typeToken<unknown>())).toBeUnknown();
expectTypeOf(read(typeToken<<T>(value: T) => T>())(1 as const)).toEqualTypeOf<1>();

expectTypeOf(fill(typeToken<string | number>(), 'a')).toEqualTypeOf<string | number>();

export const generically = <T>(value: T): T => fill(typeToken<T>(), value);
