import type { BuiltInNoInfer } from '../internal/hide-from-inference/built-in-no-infer.js';
import type { IsCopyable } from '../internal/tell-kinds/deep-readonly.js';
import type { IsPlainList } from '../internal/tell-kinds/is-plain-list.js';
import type { Primitive } from '../internal/tell-kinds/primitive.js';
import type { UnlessUnion } from '../internal/take-apart/unless-union.js';
import type { KeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';

type BlockMembers<T> = T extends unknown ? BuiltInNoInfer<T> : never;

/** `T` to generic code, which can then read and pass it, and `Blocked` once `T` is known. */
type OnceKnown<T, Blocked> = { generic: T; [resolved: number]: Blocked }[KeyWhileGeneric<T>];

type BlockElements<List> = { [Index in keyof List]: OnceKnown<List[Index], BlockMembers<List[Index]>> };

/**
 * The built-in hides a union from narrowing and distribution, and a tuple from rest-parameter arity.
 * Applied to each member and each element, it leaves that structure in view.
 */
type BlockLists<T> = T extends readonly unknown[]
  ? IsPlainList<T> extends true
    ? BlockElements<T>
    : BuiltInNoInfer<T>
  : BuiltInNoInfer<T>;

interface ThisGuard {
  test(): this is Date;
}

/** TypeScript 5.4 is the last on which every predicate fits `this is T`. */
type IsVersion54 = (() => boolean) extends ThisGuard['test'] ? true : false;

type Copies<T> = T extends Primitive | Function | readonly unknown[]
  ? BuiltInNoInfer<T>
  : { [Key in keyof T]: NoInfer<T[Key]> };

type AllCopyable<T> = T extends Primitive | Function | readonly unknown[] ? true : IsCopyable<T>;

/** TypeScript 5.4 looks for no excess key in a union of blocked objects, so there their members are blocked. */
type BlockUnion54<T> = [UnlessUnion<T>, AllCopyable<T>] extends [never, true] ? Copies<T> : BlockMembers<T>;

/** In a union of a plain list and a blocked object, TypeScript 5.4 takes the object's keys for excess ones. */
type Block<T> = [T] extends [readonly unknown[] | string | number | boolean | null | undefined]
  ? BlockLists<T>
  : IsVersion54 extends true
    ? BlockUnion54<T>
    : BlockMembers<T>;

/**
 * Use it when one argument should decide `T` and the others should only be checked against it. Put it on
 * every mention of `T` but that one. Unlike the built-in `NoInfer`, it lets a union narrow and distribute,
 * and lets a callback take fewer parameters than a tuple has.
 *
 * Before TypeScript 5.4 it works on `T` and on unions with `T`, but not on a `T` inside another type:
 * there, write `{ value: NoInfer<T> }` for `NoInfer<{ value: T }>`. From 5.4 a hover shows an object type
 * as `NoInfer<User>`, as it does with the built-in, and that can hide its keys from `NonNullable` or `& {}`.
 * In the types that a library exports, prefer `NoInferShim`.
 *
 * @typeParam T - The type to check against. It may be a type parameter or contain one.
 * @example
 * ```ts
 * import type { NoInfer } from 'inferkit';
 *
 * declare function select<T extends string>(options: T[], preset: NoInfer<T>): T;
 *
 * select(['s', 'm'], 's');
 * // @ts-expect-error '"xl"' is not assignable
 * select(['s', 'm'], 'xl');
 * ```
 */
export type NoInfer<T> = OnceKnown<T, Block<T>>;
