import { expectTypeOf } from 'expect-type';
import type { StrictMethods } from 'inferkit';

declare function accepts<T>(value: T): void;
declare function value<T>(): T;

interface Handler<T> {
  readonly name: string;
  handle(event: T): void;
}
expectTypeOf<StrictMethods<Handler<1>>>().toEqualTypeOf<{
  readonly name: string;
  handle: (event: 1) => void;
}>();
accepts<StrictMethods<Handler<string>>>(value<Handler<unknown>>());

interface Optional<T> {
  handle?(event: T): void;
}
accepts<StrictMethods<Optional<string>>>({});

interface Twice<T> {
  handle(event: T): 1;
  handle(event: Date, count: number): 2;
}
accepts<StrictMethods<Twice<string>>>(value<Twice<string>>());

interface Mapper<T> {
  map<U>(event: T, into: U): U[];
  has(event: T): event is T & 'a';
}
expectTypeOf(value<StrictMethods<Mapper<string>>>().map('a', new Date())).toEqualTypeOf<Date[]>();
accepts<StrictMethods<Mapper<string>>>(value<Mapper<string>>());

expectTypeOf<StrictMethods<string[] | (() => 1) | null>>().toEqualTypeOf<string[] | (() => 1) | null>();
expectTypeOf<StrictMethods<{ a: any; make: new () => 1 }>>().toEqualTypeOf<{ a: any; make: new () => 1 }>();
expectTypeOf<StrictMethods<any>>().toBeAny();
expectTypeOf<StrictMethods<never>>().toBeNever();
expectTypeOf<StrictMethods<unknown>>().toBeUnknown();

export function generically<T, Narrower extends T>(event: T, own: Handler<T>, narrower: Handler<Narrower>) {
  const strict: StrictMethods<Handler<T>> = own;
  strict.handle(event);
}
