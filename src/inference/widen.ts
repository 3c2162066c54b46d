import type { PrimitiveOf } from '../internal/tell-kinds/primitive.js';

// The union absorbs each literal into its primitive, and lets generic code assign a `T` to the result.
/**
 * Turns a literal type into its primitive. Use it where a constraint such as `T extends string` would
 * pin a mutable value to its first literal. Objects and branded primitives stay as they are; an enum
 * member becomes `string` or `number`, since no type can reach its enum.
 *
 * @typeParam T - A literal type, or a union of them.
 * @example
 * ```ts
 * import type { Widen } from 'inferkit';
 *
 * function cell<T extends string | number>(first: T): { value: Widen<T> } {
 *   return { value: first };
 * }
 *
 * const count = cell(0);
 * //    ^? const count: { value: number; }
 * count.value = 1;
 * // @ts-expect-error 'string' is not assignable to type 'number'
 * count.value = 'one';
 * ```
 */
export type Widen<T> = T | PrimitiveOf<T>;
