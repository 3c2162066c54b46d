// TypeScript 5.0 to 5.3 get this file in place of no-infer.ts, through `moduleSuffixes` in the build.
import type { NotInferredFrom } from '../internal/hide-from-inference/not-inferred-from.js';

/**
 * Checks a position against `T` without letting it decide `T`. On this compiler it blocks `T` and
 * unions with `T`, but not a wrapped `T`: write `{ value: NoInfer<T> }` for `NoInfer<{ value: T }>`.
 *
 * @typeParam T - The type to check against. It may be a type parameter or contain one.
 * @example
 * ```ts
 * import type { NoInfer } from 'inferkit';
 *
 * declare function orElse<T>(value: T, fallback: NoInfer<T>): T;
 *
 * orElse(new Date(), new Date());
 * // @ts-expect-error 'null' is not assignable
 * orElse(new Date(), null);
 * ```
 */
export type NoInfer<T> = NotInferredFrom<T>;
