import type { NotInferredFrom } from '../internal/hide-from-inference/not-inferred-from.js';

/**
 * Use it in place of `NoInfer` in the types that a library exports: interfaces, return types and the
 * arguments of other generic types. It blocks inference from `T` and from a union with `T`, and is plain
 * `T` once `T` is known, so no `NoInfer<…>` is left behind for other types to trip on.
 *
 * It does not block a `T` inside another type: write `{ value: NoInferShim<T> }` for
 * `NoInferShim<{ value: T }>`. It behaves the same on every compiler.
 *
 * @typeParam T - The type parameter to check against, or a union that holds it.
 * @example
 * ```ts
 * import type { NoInferShim } from 'inferkit';
 *
 * declare function edit<T>(row: T, change: Partial<NonNullable<NoInferShim<T>>>): void;
 *
 * edit({ id: 1, name: 'Ada' }, { name: 'Bea' });
 * // @ts-expect-error 'size' does not exist in type
 * edit({ id: 1, name: 'Ada' }, { size: 2 });
 * ```
 */
export type NoInferShim<T> = NotInferredFrom<T>;
