import { expectTypeOf } from 'expect-type';
import type { Widen } from 'inferkit';

expectTypeOf<Widen<'a'>>().toEqualTypeOf<string>();
expectTypeOf<Widen<1 | true | 2n | null>>().toEqualTypeOf<number | boolean | bigint | null>();
expectTypeOf<Widen<`${number}px`>>().toEqualTypeOf<string>();

declare const key: unique symbol;
enum Level {
  Low,
  High,
}
expectTypeOf<Widen<typeof key>>().toEqualTypeOf<symbol>();
expectTypeOf<Widen<Level.Low>>().toEqualTypeOf<number>();

type Email = string & { brand: 'email' };
expectTypeOf<Widen<Email>>().toEqualTypeOf<Email>();
expectTypeOf<Widen<{ readonly kind?: 'a' }>>().toEqualTypeOf<{ readonly kind?: 'a' }>();
expectTypeOf<Widen<<T>(value: T) => T>>().toEqualTypeOf<<T>(value: T) => T>();
expectTypeOf<Widen<any>>().toBeAny();
expectTypeOf<Widen<never>>().toBeNever();
expectTypeOf<Widen<unknown>>().toBeUnknown();
