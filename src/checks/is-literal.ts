import type { KeyWhileGeneric } from './deferred.js';

/**
 * A literal key makes a required member; `string` or a pattern makes an index signature, which `{}` has.
 * The second elements stop the sides being assignable in reverse, which would widen a generic caller's
 * answer to `boolean`.
 */
type IsSingleKey<Key extends PropertyKey> = [{}, 0] extends [{ [Name in Key]: never }, unknown]
  ? false
  : true;

type EachIsLiteral<T> = T extends string | symbol
  ? IsSingleKey<T>
  : T extends number | bigint | boolean
    ? IsSingleKey<`${T}`>
    : false;

/**
 * The condition that every member of `T` is a literal: a string, number, bigint or boolean literal, an
 * enum member or a unique symbol. Use it to accept only values that are written in the source.
 * `boolean`, patterns such as `` `id-${string}` ``, branded primitives, computed enum members, `any` and
 * `never` are not literals.
 *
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
