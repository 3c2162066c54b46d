import type { IsSingleKey } from '../internal/tell-kinds/is-single-key.js';
import type { KeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';

type EachIsLiteral<T> = T extends object
  ? false
  : T extends string | symbol
    ? IsSingleKey<T>
    : T extends number | bigint | boolean
      ? IsSingleKey<`${T}`>
      : false;

/**
 * The condition that every member of `T` is a literal: a string, number, bigint or boolean literal, an
 * enum member or a unique symbol. Use it to accept only values that are written in the source.
 * `boolean`, patterns such as `` `id-${string}` ``, branded primitives, computed enum members, `null`,
 * `undefined`, `any` and `never` are not literals.
 *
 * @typeParam T - The type to test.
 * @example
 * ```ts
 * import type { Check, IsLiteral } from 'inferkit';
 *
 * declare function sql<Text extends string>(text: Text & Check<IsLiteral<Text>, 'pass a literal'>): void;
 * declare const table: string;
 *
 * sql('select * from users');
 * // @ts-expect-error pass a literal
 * sql(`select * from ${table}`);
 * ```
 */
export type IsLiteral<T> = {
  generic: EachIsLiteral<T>;
  [resolved: number]: [T] extends [never]
    ? false
    : boolean extends T
      ? false
      : false extends EachIsLiteral<T>
        ? false
        : true;
}[KeyWhileGeneric<T>];
