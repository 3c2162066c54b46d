import type { BuiltInNoInfer } from '../internal/hide-from-inference/built-in-no-infer.js';
import type { IsPlainList } from '../internal/tell-kinds/is-plain-list.js';
import type { WithoutPart } from '../internal/take-apart/without-part.js';
import type { KeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';

/**
 * What generic code sees. The compiler infers from a call's expected type to the elements of this, for the
 * constraint of `T`. Unless they are blocked, `List extends Value[]` gets `string` for `Value`, and loses its literals.
 */
type WithoutReadonly<T> = { -readonly [Key in keyof T]: BuiltInNoInfer<T[Key]> };

type Mapped<T> = T extends unknown ? { -readonly [Key in keyof T]: T[Key] } : never;

/** What a list has beyond its elements and the members of every array: a brand, say. */
type Extras<List> = { [Key in keyof List as Exclude<Key, keyof unknown[] | `${number}`>]: List[Key] };

/**
 * Mapping a branded list would copy its methods into a plain object, so the list is taken out of the
 * intersection first.
 */
type WritableSubtype<List extends readonly unknown[], Bare = WithoutPart<List, Extras<List>>> =
  IsPlainList<Bare> extends true
    ? Mapped<Bare> & Mapped<Extras<List>>
    : Mapped<Pick<List, keyof List & (keyof Extras<List> | `${number}` | 'length')>> & List[number][];

/** Mapping would turn `unknown` into `{}`, and drop a call signature or the primitive under a brand. */
type WritableMembers<T> = T extends Function | string | number | bigint | boolean | symbol
  ? T
  : T extends readonly unknown[]
    ? IsPlainList<T> extends true
      ? Mapped<T>
      : WritableSubtype<T>
    : T extends object
      ? Mapped<T>
      : T;

// Generic code sees a bare mapped type, to which it can assign a `T`. `T` is inferred from the branch that is never taken.
/**
 * Removes `readonly` from an object, array or tuple, one level deep. Use it on the result of a
 * `const T`, whose constraint has to be a readonly array for literals to survive on every compiler.
 *
 * Before TypeScript 5.4, write `{ -readonly [Key in keyof T]: T[Key] }` in its place if `T` is constrained to
 * a list of another type parameter, as in `T extends readonly Value[]`. There, a call whose result has an
 * expected type would widen the literals without an error.
 *
 * @typeParam T - An object, array or tuple type.
 * @example
 * ```ts
 * import type { Writable } from 'inferkit';
 *
 * function row<const Cells extends readonly unknown[]>(...cells: Cells): Writable<Cells> {
 *   return cells;
 * }
 *
 * const header = row('id', 7);
 * //    ^? const header: ["id", 7]
 * ```
 */
export type Writable<T> = [T] extends [unknown]
  ? {
      generic: WithoutReadonly<T>;
      [resolved: number]: WritableMembers<T>;
    }[KeyWhileGeneric<T>]
  : { -readonly [Key in keyof T]: T[Key] };
