// Calls in which the place where the result goes, or one of our types on a parameter, decides a type argument.
import { expectTypeOf } from 'expect-type';
import { type Bivariant, type StrictMethods, type Wrapper } from 'inferkit';

declare const trace: Wrapper;
export const traced: (day: Date) => number = trace((day) => day.getTime());

interface Handler<Params> {
  (request: { params: Params }): void;
}
declare function route<Params = { id: string }>(path: string, ...handlers: Handler<Params>[]): void;
route(
  '/',
  trace((request) => void request.params),
);

declare function loosely<F>(run: Bivariant<F>): F;
declare function strictly<T>(value: StrictMethods<T>): T;
declare const halve: (count: number) => number, day: { at: Date };
expectTypeOf(loosely(halve)).toEqualTypeOf<typeof halve>();
expectTypeOf(strictly(day)).toEqualTypeOf<typeof day>();
