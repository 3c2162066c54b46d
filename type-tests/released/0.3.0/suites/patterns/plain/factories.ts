// One type parameter for a whole list or record cannot differ between entries.
import { expectTypeOf } from 'expect-type';

interface Field<Value> {
  initial: Value;
  show: (value: Value) => string;
}
declare function fields<Value>(entries: Field<Value>[]): Field<Value>[];
const age = { initial: 0, show: (value: number) => value.toFixed() };
const name = { initial: '', show: (value: string) => value.trim() };
fields([age, age]);

// An annotation loses the literal, and `satisfies` does not look into a variable.
interface Route {
  path: string;
  cache?: { seconds: number };
}
const route: Route = { path: '/users' };
expectTypeOf(route.path).toEqualTypeOf<string>();
const cache = { seconds: 1, secnods: 2 };
({ path: '/', cache }) satisfies Route;
