import type { InferOnly } from '../internal/infer-only.js';
import type { KeyWhileGeneric } from '../internal/key-while-generic.js';
import type { ThisCopy } from '../internal/this-copy.js';
import type { Unaliased } from '../internal/unaliased.js';
import type { Exact } from './exact.js';
import type { UnlessUnknownKeys } from './unknown-keys/verdict.js';

type ForwardingAdvice = 'a type parameter may hide unknown keys: give your own parameter this check';

/**
 * While the verdict waits, an error prints this type, so it has no name and starts with the advice. A
 * failed verdict leaves `T` out, so that the error starts with the message and not with the value's type.
 */
type ValueOrError<T, Shape, Verdict> = Unaliased<
  {
    copy: ThisCopy;
    generic: Exact<T, Shape> & T;
    [resolved: number]: [ForwardingAdvice, Verdict] extends [string, unknown] ? Verdict : never;
  }[KeyWhileGeneric<Verdict>]
> &
  InferOnly<Verdict, T>;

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
 * - Inside a generic function, a bare `T extends Shape` may hide keys, and is rejected. Give your own
 *   parameter the type `Exactly<T, Shape>`.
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
export type Exactly<T extends Shape, Shape> = ValueOrError<T, Shape, UnlessUnknownKeys<T, Shape, 'alone', T>>;
