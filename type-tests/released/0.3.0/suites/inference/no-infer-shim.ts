// `NoInferShim<T>` blocks inference from T and is plain T once T is known, so no `NoInfer<…>` is left
// behind for other types to trip on. The built-in fails the calls of `edit` and `patch`, and so does ours.
import { expectTypeOf } from 'expect-type';
import type { NoInferShim } from 'inferkit';

interface Row {
  id: number;
  name: string;
}
declare const row: Row;
expectTypeOf<NoInferShim<Row>>().toEqualTypeOf<Row>();

declare function select<T extends string>(options: T[], preset?: NoInferShim<T | undefined>): T;
select(['s', 'm'], 's');

declare function edit<T>(row: T, change: Partial<NonNullable<NoInferShim<T>>>): void;
edit(row, { name: 'a' });

// A helper that infers from the place that its result goes to.
interface Step<State> {
  (state: State): void;
  state?: State;
}
type Changes<State> = { [Key in keyof State]?: State[Key] | ((state: State) => State[Key]) };
declare function patch<State extends Record<string, any>>(changes: Changes<State & {}>): Step<State>;
export const step: Step<NoInferShim<Row>> = patch({ id: 2 });

type Start<T> = {} extends T ? { first?: T } : { first: T };
interface Job<T> {
  last: NoInferShim<T>;
  start: Start<T>;
}
export const adopt = <T>(job: Job<any>): Job<T> => job;

export function either<T>(value: T, fallback: NoInferShim<T>): T[] {
  const passed: NoInferShim<T> = value;
  return [passed, fallback];
}
