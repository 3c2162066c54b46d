import type { KeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';
import type { PerInstalledCopy } from '../internal/generic-view/per-installed-copy.js';
import type { WithKnownKeys } from './unknown-keys/generic-value.js';
import type { UnlessUnknownKeys } from './unknown-keys/verdict.js';

/** `Root` is a parameter so that `generic` is worked out for the caller's `T`, and not for the one declared here. */
type OnceSettled<T, Shape, Verdict, Root extends ''> = {
  copy: PerInstalledCopy;
  // For a bare `T` these conditionals stay in place. The function's body reads `unknown` from them, and a
  // value that passed for one shape does not pass for another. There are two because the compiler works
  // out the branches of the outer one in every call, and `WithKnownKeys` there would treble the cost.
  generic: [T, Shape] extends [never, Shape]
    ? unknown
    : [T] extends [never]
      ? unknown
      : WithKnownKeys<T, Shape, Root> & Shape;
  [resolved: number]: Verdict;
}[KeyWhileGeneric<Verdict>];

/**
 * The check behind `Exactly`, for combining with other checks or for asking in a type. It is `unknown`
 * when `T` has no key that `Shape` lacks, and otherwise a `CompileError` with the path of the keys. If `T`
 * does not fit `Shape` at all it is `Shape`, so the compiler says why.
 *
 * Write it as `value: T & Exact<T, Shape>`. Without `T &` the parameter accepts anything, so prefer
 * `Exactly`, whose errors are also shorter. A generic caller puts the check on its own parameter, and
 * passes `<T>` in the call.
 *
 * @typeParam T - The type of the value.
 * @typeParam Shape - The type that has every allowed key.
 * @example
 * ```ts
 * import type { Exact } from 'inferkit';
 *
 * interface Options {
 *   retry?: { times: number; wait?: number };
 * }
 * declare function connect<T extends Options>(options: T & Exact<T, Options>): void;
 *
 * const options = { retry: { times: 3, wiat: 100 } };
 * // @ts-expect-error CompileError<"unknown key", "retry.wiat">
 * connect(options);
 *
 * function reconnect<T extends Options>(options: T & Exact<T, Options>): void {
 *   connect<T>(options);
 * }
 * ```
 */
export type Exact<T, Shape> = OnceSettled<
  T,
  Shape,
  UnlessUnknownKeys<T, Shape, 'beside the value', unknown>,
  ''
>;
