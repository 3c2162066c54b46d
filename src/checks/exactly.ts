import type { KeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';
import type { PerInstalledCopy } from '../internal/generic-view/per-installed-copy.js';
import type { Unaliased } from '../internal/generic-view/unaliased.js';
import type { CompileError } from './compile-error.js';
import type { Exact } from './exact.js';
import type { UnlessUnknownKeys } from './unknown-keys/verdict.js';

/** `T` if it has no unknown key, and otherwise the error. */
type VerdictOn<T, Shape> = UnlessUnknownKeys<T, Shape, 'alone', T>;

type ForwardingAdvice = 'a type parameter may hide unknown keys: give your own parameter this check';

/**
 * The verdict, in which a failure leaves `T` out, so that the error starts with the message and not with
 * the value's type. While it waits, an error prints this type, so it has no name and starts with the advice.
 */
type ValueOrError<T, Shape, Verdict> = Unaliased<
  {
    copy: PerInstalledCopy;
    generic: Exact<T, Shape> & T;
    [resolved: number]: [ForwardingAdvice, Verdict] extends [string, unknown] ? AsUnion<Verdict> : never;
  }[KeyWhileGeneric<Verdict>]
>;

/** An intersection would be printed as `Exactly<…>`, which would push the sentence off the first line. */
type AsUnion<Verdict> = [Verdict] extends [never]
  ? never
  : [Verdict] extends [CompileError<'unknown key', infer Paths>]
    ? Verdict | CompileError<'unknown key', Paths>
    : Verdict;

/** Infers `T`. Its constraint mentions `T`, without which a `const T` would lose its literals. */
type InferringT<T, Verdict> = [Verdict] extends [unknown]
  ? { generic: T; [resolved: number]: unknown }[KeyWhileGeneric<Verdict>]
  : T;

/**
 * Use it as a parameter's type to reject keys that `Shape` lacks, also where the compiler does not look:
 * in variables, spreads, arrays, tuples, maps, sets, promises and callback results. In a literal, each
 * unknown key gets its own error. A union is compared member by member.
 *
 * - A nested instance is accepted whole. That is a class or interface type with a required method or a
 *   private member, or an `Error`. At the top level an instance may have extra methods only.
 * - `any`, and whatever stands where the shape says `unknown` or `object`, are not looked into.
 * - Where several members of a union have all the keys of an object, its values may come from any of them.
 *   A discriminant avoids this.
 * - A type whose methods make new types without end, such as `many(): Parser<T[]>`, is followed until its
 *   keys repeat.
 * - The compiler drops a key from `[a, b]` or `test ? a : b` if one of the two lacks it, before any
 *   signature sees the value. Check each value by itself.
 * - Inside a generic function, a value whose type is a type parameter passes where the shape has that type
 *   parameter, or leaves no room for an unknown key: an instance, a list of strings, a `void` callback.
 *   Plain data such as `T extends Options` may hide keys, and is rejected. Give your own parameter the type
 *   `Exactly<T, Shape>`, or assign the value to a variable of the shape's type.
 *
 * @typeParam T - The type parameter that the argument decides.
 * @typeParam Shape - The type that has every allowed key.
 * @example
 * ```ts
 * import type { Exactly } from 'inferkit';
 *
 * interface Options {
 *   retry?: { times: number; wait?: number };
 * }
 * declare function connect<T extends Options>(options: Exactly<T, Options>): void;
 *
 * const options = { retry: { times: 3, wiat: 100 } };
 * // @ts-expect-error unknown key retry.wiat: correct its spelling or remove it
 * connect(options);
 * ```
 */
export type Exactly<T extends Shape, Shape> = ValueOrError<T, Shape, VerdictOn<T, Shape>> &
  InferringT<T, VerdictOn<T, Shape>>;
