import type { IntersectParameters } from '../internal/take-apart/intersect-parameters.js';
import type { KeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';
import type { Top } from '../internal/tell-kinds/top.js';

/**
 * `any` would swallow what the other members demand. Under `exactOptionalPropertyTypes` an optional
 * member reads as `undefined` but does not take it.
 */
type Writes<T, Key extends keyof T> = [Top] extends [T[Key]]
  ? unknown
  : Record<Key, T[Key]> extends Pick<T, Key>
    ? T[Key]
    : Required<T>[Key];

/** Each member's type as a parameter, so that inference intersects them and leaves each union whole. */
type SettersOfMembers<T, Key> = T extends unknown
  ? Key extends keyof T
    ? (value: Writes<T, Key>) => void
    : never
  : never;

/** For `this` or a type parameter, the compiler checks a write to one `T[Key]` against its constraint. */
type WritesAtKey<T, Key extends keyof T> = {
  generic: T[Key];
  [resolved: number]: IntersectParameters<SettersOfMembers<T, Key>>;
}[KeyWhileGeneric<T>];

type Setters<T, Key extends keyof T> = Key extends unknown ? (value: WritesAtKey<T, Key>) => void : never;

type ForEveryKey<T, Key extends keyof T> = [Setters<T, Key>] extends [
  (value: infer Value extends T[Key]) => void,
]
  ? Value
  : never;

// `KeepingName` as a conditional, which generic code can assign to `T[Key]`.
/**
 * The type that is safe to write to `T[Key]`. For a union of keys, or of objects, `T[Key]` is what may
 * be read, a union; this is what suits every one of them, an intersection. It ignores `readonly` and a
 * setter's own type.
 *
 * A generic caller takes a `WriteType<T, Key>` itself: its `T[Key]` is rightly refused.
 *
 * @typeParam T - The type of the object.
 * @typeParam Key - The key, or a union of keys.
 * @example
 * ```ts
 * import type { WriteType } from 'inferkit';
 *
 * function set<T, Key extends keyof T>(target: T, key: Key, value: WriteType<T, Key>): void {
 *   target[key] = value;
 * }
 * declare const user: { name: string; nickname: string | null };
 * declare const key: 'name' | 'nickname';
 *
 * set(user, key, 'Ada');
 * // @ts-expect-error 'null' is not assignable
 * set(user, key, null);
 * ```
 */
export type WriteType<T, Key extends keyof T> = [ForEveryKey<T, Key>] extends [unknown]
  ? ForEveryKey<T, Key>
  : never;
