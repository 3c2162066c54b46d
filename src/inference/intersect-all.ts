import type { KeepingName } from '../internal/generic-view/keeping-name.js';
import type { IsAny } from '../internal/tell-kinds/is-any.js';

/** An element that may be absent adds its members as optional ones. */
type IfPresent<Element> = [Element] extends [never]
  ? unknown
  : [Element] extends [object]
    ? Partial<Element>
    : unknown;

type Fold<List extends readonly unknown[], All> = List extends readonly [infer First, ...infer Rest]
  ? Fold<Rest, All & First>
  : List extends readonly [...infer Rest, infer Last]
    ? Fold<Rest, All & Last>
    : '0' extends keyof List
      ? List extends readonly [(infer First)?, ...infer Rest]
        ? Fold<Rest, All & IfPresent<Exclude<First, undefined>>>
        : never
      : All & IfPresent<List[number]>;

/**
 * Use it for the result of a function that merges its arguments. It is the intersection of the elements of
 * `List`, and an element that is a union stays a union. An optional or rest element may be absent, so its
 * members become optional. An empty list gives `unknown`.
 *
 * It is an intersection, not an overwrite: a key that two elements give different types has both at once.
 * While `List` is generic, the result cannot be written to by a `string` key: use `Object.assign`.
 *
 * @typeParam List - A tuple or array type, usually that of a rest parameter.
 * @example
 * ```ts
 * import type { IntersectAll } from 'inferkit';
 *
 * declare function merge<Parts extends object[]>(...parts: Parts): IntersectAll<Parts>;
 *
 * const row = merge({ id: 1 }, { name: 'a' });
 * //    ^? const row: { id: number; } & { name: string; }
 * // @ts-expect-error Property 'size' does not exist
 * row.size;
 * ```
 */
export type IntersectAll<List extends readonly unknown[]> = KeepingName<
  IsAny<List> extends true ? any : Fold<List, unknown>
>;
