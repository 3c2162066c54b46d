import { expectTypeOf } from 'expect-type';
import type { Assertion, Guard, OneSided, Rejected } from 'inferkit';

type Value = string | number | Date;
interface Methods {
  isDate(): this is Date;
  isEmpty(): boolean;
}

expectTypeOf<Rejected<Guard<string>, Value>>().toEqualTypeOf<number | Date>();
expectTypeOf<Rejected<Guard<'a'>, Value>>().toEqualTypeOf<Value>();
expectTypeOf<Rejected<Guard<true>, boolean>>().toEqualTypeOf<false>();
expectTypeOf<Rejected<(value: Value, strict?: boolean) => value is Date, Value>>().toEqualTypeOf<
  string | number
>();
expectTypeOf<Rejected<Guard<Date> & { label: string }, Value>>().toEqualTypeOf<string | number>();
expectTypeOf<Rejected<Methods['isDate'], Value>>().toEqualTypeOf<string | number>();

// A false result rules nothing out.
expectTypeOf<Rejected<(value: Value) => boolean, Value>>().toEqualTypeOf<Value>();
expectTypeOf<Rejected<Methods['isEmpty'], Value>>().toEqualTypeOf<Value>();
expectTypeOf<Rejected<Assertion<string>, Value>>().toEqualTypeOf<Value>();
expectTypeOf<Rejected<Guard<OneSided<string>>, Value>>().toEqualTypeOf<Value>();
expectTypeOf<Rejected<Guard<OneSided<string>>, OneSided<string>>>().toEqualTypeOf<OneSided<string>>();
expectTypeOf<Rejected<Guard<string> | Guard<number>, Value>>().toEqualTypeOf<Value>();
expectTypeOf<Rejected<Guard<string> | ((value: Value) => boolean), Value>>().toEqualTypeOf<Value>();
expectTypeOf<Rejected<<T>(value: unknown, like: T) => value is T, Value>>().toEqualTypeOf<Value>();
expectTypeOf<
  Rejected<{ (value: unknown, kind: 1): value is Date; (value: unknown): value is string }, Value>
>().toEqualTypeOf<Value>();

expectTypeOf<Rejected<Guard<string | Date> | Guard<number | Date>, Value>>().toEqualTypeOf<string | number>();
expectTypeOf<Rejected<Guard<OneSided<string> | Date>, Value>>().toEqualTypeOf<string | number>();
expectTypeOf<Rejected<any, Value>>().toEqualTypeOf<Value>();
expectTypeOf<Rejected<never, Value>>().toBeNever();
expectTypeOf<Rejected<Guard<string>, unknown>>().toBeUnknown();
expectTypeOf<Rejected<Guard<string>, any>>().toBeAny();
expectTypeOf<Rejected<Guard<string>, never>>().toBeNever();

// An object type fits an index signature, at any level. An interface does not.
type Loose = { id: number; tags: { hot: true } };
interface Declared {
  id: number;
  tags: { hot: true };
}
expectTypeOf<Rejected<Guard<Record<string, unknown>>, Loose | string>>().toEqualTypeOf<string>();
expectTypeOf<Rejected<Guard<Record<string, unknown>>, Declared | string>>().toEqualTypeOf<
  Declared | string
>();
expectTypeOf<Rejected<Guard<{ tags: Record<string, true> }>, Loose | string>>().toEqualTypeOf<string>();
expectTypeOf<Rejected<Guard<{ tags: Record<string, 0> }>, Loose | string>>().toEqualTypeOf<Loose | string>();

// A guard for a value rules out the enum member that has it.
enum Door {
  Open = 'open',
  Shut = 'shut',
}
expectTypeOf<Rejected<Guard<'open'>, Door>>().toEqualTypeOf<Door.Shut>();
expectTypeOf<Rejected<Guard<'ajar'>, Door>>().toEqualTypeOf<Door>();
