import type { IsAny } from '../internal/tell-kinds/is-any.js';
import type { ByRole } from '../internal/generic-view/by-role.js';
import type { WhenTrue } from './shared/narrowing.js';

type Narrowed<Value, T> = IsAny<Value> extends true ? T : WhenTrue<Value, T>;

/**
 * A predicate has to be assignable to its parameter, which the compiler cannot see of `Narrowed`. The two
 * bounds are tested apart, since their intersection can be `never` where an `if` keeps the value.
 */
type Within<Narrow, Value, T> = [Narrow] extends [infer Result extends Value]
  ? [Result] extends [T]
    ? Result
    : never
  : never;

// `KeepingName` as a conditional, which generic code can assign to a `Value` such as `Rows[Key]`.
/**
 * What the true branch of an `if` keeps of `Value` after a guard for `T`. It is the guarded type of a
 * `Refinement`, so it shows in the declaration of a generic function that uses `refine`. There it is both
 * a `Value` and a `T`.
 *
 * @typeParam Value - What was known of the value before.
 * @typeParam T - The type that the guard proves.
 * @example
 * ```ts
 * import type { Refined } from 'inferkit';
 *
 * type Texts = Refined<'Ada' | Date, string>;
 * //   ^? type Texts = "Ada"
 * ```
 */
export type Refined<Value, T> = [Within<Narrowed<Value, T>, Value, T>] extends [unknown]
  ? Within<Narrowed<Value, T>, Value, T>
  : never;

/**
 * The guard that `refine` returns.
 *
 * @typeParam T - The type that the guard proves.
 * @typeParam Input - The type of the value that it takes.
 * @typeParam Rest - Its other parameters.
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
export interface Refinement<T, Input = unknown, Rest extends readonly unknown[] = []> {
  /** Tests the value, and adds what the guard proves to what is already known of it. */
  <Value extends Input, Role extends never = never>(
    value: Value,
    ...rest: Rest
  ): value is ByRole<Role, Refined<Value, T>, Value & T>;
}

/**
 * Hands back a guard, typed to add what it proves to what is already known. `filter` takes a guard into
 * account only if its type is a subtype of the element; through `refine`, successive calls accumulate
 * their narrowing as successive `if`s do.
 *
 * @typeParam T - The type that the guard proves.
 * @typeParam Input - The type of the value that it takes.
 * @typeParam Rest - Its other parameters.
 * @param guard - A function that returns `value is T`.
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
 * // @ts-expect-error must be a type predicate
 * refine((value: unknown): boolean => value !== null);
 * ```
 */
export function refine<T extends Input, Input, Rest extends readonly unknown[]>(
  guard: (value: Input, ...rest: Rest) => value is T,
): Refinement<T, Input, Rest> {
  return guard as Refinement<T, Input, Rest>;
}
