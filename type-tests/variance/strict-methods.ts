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
// @ts-expect-error handles only some strings (strict)
accepts<StrictMethods<Handler<string>>>(value<Handler<'a'>>());
// @ts-expect-error the same between two strict types (strict)
accepts<StrictMethods<Handler<string>>>(value<StrictMethods<Handler<'a'>>>());

interface Optional<T> {
  handle?(event: T): void;
}
accepts<StrictMethods<Optional<string>>>({});
// @ts-expect-error handles only some strings (strict)
accepts<StrictMethods<Optional<string>>>(value<Optional<'a'>>());

interface Twice<T> {
  handle(event: T): 1;
  handle(event: Date, count: number): 2;
}
accepts<StrictMethods<Twice<string>>>(value<Twice<string>>());
// @ts-expect-error an overload before the last (strict)
accepts<StrictMethods<Twice<string>>>(value<Twice<'a'>>());

interface Mapper<T> {
  map<U>(event: T, into: U): U[];
  has(event: T): event is T & 'a';
}
expectTypeOf(value<StrictMethods<Mapper<string>>>().map('a', new Date())).toEqualTypeOf<Date[]>();
accepts<StrictMethods<Mapper<string>>>(value<Mapper<string>>());
// @ts-expect-error a generic method (strict)
accepts<StrictMethods<Pick<Mapper<string>, 'map'>>>(value<Mapper<'a'>>());

expectTypeOf<StrictMethods<string[] | (() => 1) | null>>().toEqualTypeOf<string[] | (() => 1) | null>();
expectTypeOf<StrictMethods<{ a: any; make: new () => 1 }>>().toEqualTypeOf<{ a: any; make: new () => 1 }>();
expectTypeOf<StrictMethods<any>>().toBeAny();
expectTypeOf<StrictMethods<never>>().toBeNever();
expectTypeOf<StrictMethods<unknown>>().toBeUnknown();

export function generically<T, Narrower extends T>(event: T, own: Handler<T>, narrower: Handler<Narrower>) {
  const strict: StrictMethods<Handler<T>> = own;
  strict.handle(event);
  // @ts-expect-error handles only some of T (strict)
  accepts<StrictMethods<Handler<T>>>(narrower);
}
