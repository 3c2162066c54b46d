import type { KeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';

/** `false`, but for a generic `T` its constraint is `true` when the constraint of `T` proves it. */
type UnlessConstraintProves<T, Target> = {
  generic: T extends Target ? true : boolean;
  [resolved: number]: false;
}[KeyWhileGeneric<T>];

// Objects and not tuples: the compiler defers `[T] extends [T]`, but answers this at once.
/**
 * The condition that `T`, taken whole, is assignable to `Target`. It does not distribute: a union
 * passes only if every member does, and `never` extends everything.
 *
 * @typeParam T - The type to test.
 * @typeParam Target - The type that it has to be assignable to.
 * @example
 * ```ts
 * import type { Extends } from 'inferkit';
 *
 * type Whole = Extends<'a' | 1, string>;
 * //   ^? type Whole = false
 * ```
 */
export type Extends<T, Target> = { value: T } extends { value: Target }
  ? true
  : UnlessConstraintProves<T, Target>;
