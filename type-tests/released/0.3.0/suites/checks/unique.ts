import { expectTypeOf } from 'expect-type';
import type { CompileError, Unique } from 'inferkit';
import type { ErrorOf } from './error-of.js';

type Duplicate<Entry> = CompileError<'duplicate entry', Entry>;
enum Level {
  Low,
  High,
}
enum Side {
  Left = 'left',
  Right = 'right',
}
declare const key: unique symbol, other: unique symbol;

expectTypeOf<Unique<['a', 'b']>>().toBeUnknown();
expectTypeOf<ErrorOf<Unique<readonly ['a', 1, 'b', 1, 'a']>>>().toEqualTypeOf<Duplicate<'a' | 1>>();
expectTypeOf<Unique<[]>>().toBeUnknown();
expectTypeOf<Unique<[1, '1', 1n, true, 'true', null, 'null', undefined, 'length']>>().toBeUnknown();
expectTypeOf<
  Unique<[Level.Low, Level.High, Side.Left, Side.Right, typeof key, typeof other]>
>().toBeUnknown();
expectTypeOf<ErrorOf<Unique<[Level.Low, Level.High, Level.Low]>>>().toEqualTypeOf<Duplicate<Level.Low>>();
expectTypeOf<ErrorOf<Unique<[typeof key, typeof key]>>>().toEqualTypeOf<Duplicate<typeof key>>();
expectTypeOf<ErrorOf<Unique<[Side.Left, 'left']>>>().toEqualTypeOf<Duplicate<Side.Left | 'left'>>();

// What might be repeated counts as repeated.
expectTypeOf<Unique<['a' | 'b', 'c']>>().toBeUnknown();
expectTypeOf<ErrorOf<Unique<['a' | 'b', 'b']>>>().toEqualTypeOf<Duplicate<'a' | 'b'>>();
expectTypeOf<ErrorOf<Unique<['a', 'b'] | ['a', 'a']>>>().toEqualTypeOf<Duplicate<'a'>>();
expectTypeOf<Unique<['a', 'b'?]>>().toBeUnknown();
expectTypeOf<ErrorOf<Unique<['a', 'a'?]>>>().toEqualTypeOf<Duplicate<'a' | undefined>>();

type NotLiteral<Entry> = CompileError<'entries must be literals', Entry>;
expectTypeOf<ErrorOf<Unique<[1, string]>>>().toEqualTypeOf<NotLiteral<string>>();
expectTypeOf<ErrorOf<Unique<[1, Date]>>>().toEqualTypeOf<NotLiteral<Date>>();
expectTypeOf<ErrorOf<Unique<[1, unknown]>>>().toEqualTypeOf<NotLiteral<unknown>>();
expectTypeOf<ErrorOf<Unique<[1, any]>>>().toEqualTypeOf<NotLiteral<any>>();
expectTypeOf<ErrorOf<Unique<'a'[]>>>().toEqualTypeOf<
  CompileError<'the list must have a fixed length', 'a'[]>
>();
expectTypeOf<Unique<never>>().toBeUnknown();

declare function columns<List extends readonly string[]>(names: List & Unique<List>): void;
export function generically<List extends readonly string[]>(checked: List & Unique<List>, unchecked: List) {
  columns<List>(checked);
}

// A repeat is found behind a brand too.
type Unit = { readonly unit: 'px' };
expectTypeOf<Unique<[1 & Unit, 1 & Unit]>>().toExtend<CompileError<string>>();
expectTypeOf<Unique<['a' & Unit, 'a' & Unit]>>().toExtend<CompileError<string>>();
