type Related<Value, T> = Value extends T ? Value : T extends Value ? T : never;

/** As an `if` narrows: for each guarded member, the members related to it, or else an intersection. */
type Narrowed<Value, T> = 0 extends 1 & Value
  ? T
  : T extends unknown
    ? [Related<Value, T>] extends [never]
      ? Value & T
      : Related<Value, T>
    : never;

/** A predicate has to be assignable to its parameter, which the compiler cannot see of `Narrowed`. */
type Within<T, Bound> = [T] extends [infer Result extends Bound] ? Result : never;

/**
 * The guard that `refine` returns.
 *
 * @example
 * ```ts
 * import type { Refinement } from 'inferkit';
 *
 * declare const hasId: Refinement<{ id: number }>;
 * declare const posts: { title: string }[];
 *
 * const saved = posts.filter(hasId);
 * //    ^? const saved: ({ title: string; } & { id: number; })[]
 * ```
 */
export interface Refinement<T, Input = unknown, Rest extends unknown[] = []> {
  <Value extends Input>(value: Value, ...rest: Rest): value is Within<Narrowed<Value, T>, Value & T>;
}

/**
 * Hands back a guard, typed to add what it proves to what is already known. `filter` takes a guard into
 * account only if its type is a subtype of the element; through `refine`, successive calls accumulate
 * their narrowing as successive `if`s do.
 *
 * @example
 * ```ts
 * import { refine } from 'inferkit';
 *
 * declare function hasId(value: unknown): value is { id: number };
 * declare function hasTitle(value: unknown): value is { title: string };
 * declare const rows: unknown[];
 *
 * const posts = rows.filter(refine(hasId)).filter(refine(hasTitle));
 * //    ^? const posts: ({ id: number; } & { title: string; })[]
 * ```
 */
export function refine<T extends Input, Input, Rest extends unknown[]>(
  guard: (value: Input, ...rest: Rest) => value is T,
): Refinement<T, Input, Rest> {
  return guard as Refinement<T, Input, Rest>;
}
