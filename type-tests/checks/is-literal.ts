import { expectTypeOf } from 'expect-type';
import type { Check, IsLiteral } from 'inferkit';

enum Level {
  Low,
  High,
}
enum Side {
  Left = 'left',
  Right = 'right',
}
declare const key: unique symbol;
type Each<List> = { [Position in keyof List]: IsLiteral<List[Position]> }[number & keyof List];

expectTypeOf<IsLiteral<'a'>>().toEqualTypeOf<true>();
// @ts-expect-error any string
expectTypeOf<IsLiteral<string>>().toEqualTypeOf<true>();
expectTypeOf<Each<['', 'toString', 0, -1.5, 1n, true, 'a' | 1, typeof key]>>().toEqualTypeOf<true>();
expectTypeOf<Each<[Level, Level.Low, Side, Side.Left]>>().toEqualTypeOf<true>();
expectTypeOf<Each<[string, number, bigint, boolean, symbol, 'a' | number]>>().toEqualTypeOf<false>();
expectTypeOf<Each<[`id-${string}`, `${number}`, Uppercase<string>]>>().toEqualTypeOf<false>();
expectTypeOf<Each<[string & { brand: 1 }, number & { brand: 1 }]>>().toEqualTypeOf<false>();
expectTypeOf<Each<[null, undefined, {}, readonly ['a'], () => 'a']>>().toEqualTypeOf<false>();
expectTypeOf<IsLiteral<any>>().toEqualTypeOf<false>();
expectTypeOf<IsLiteral<never>>().toEqualTypeOf<false>();
expectTypeOf<IsLiteral<unknown>>().toEqualTypeOf<false>();

declare function sql<Text extends string>(text: Text & Check<IsLiteral<Text>, 'pass a literal'>): void;
export function generically<Known extends 'a' | 'b', Text extends string>(known: Known, text: Text) {
  sql(known);
  // @ts-expect-error Text may be `string`
  sql(text);
}

expectTypeOf<[IsLiteral<null>, IsLiteral<undefined>]>().toEqualTypeOf<[false, false]>();
expectTypeOf<IsLiteral<'a' | null>>().toEqualTypeOf<false>(); // (strict)
