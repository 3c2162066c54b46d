import type { Unaliased } from '../internal/generic-view/unaliased.js';

/** `string & {}` takes every string, yet is not `string` and so absorbs no literal. It has to be written out. */
interface AnyOther {
  string: string & {};
  number: number & {};
  bigint: bigint & {};
  none: never;
  [noLiterals: number]: string & {};
}

type PrimitiveName<Literals> = Literals extends string
  ? 'string'
  : Literals extends number
    ? 'number'
    : Literals extends bigint
      ? 'bigint'
      : 'none';

/** `any` picks the index signature, and is left out of the constraint that generic code goes by. */
type WithAnyOther<Literals> = Unaliased<
  Literals | AnyOther[[Literals] extends [never] ? any : PrimitiveName<Literals>]
>;

// The conditional has this name only while it waits, so a known result is published without it.
/**
 * Use it for a value that is usually one of a few literals, but may be any string or number. In `'a' | 'b'
 * | string` the compiler drops the literals; this keeps them for completion and for inference.
 *
 * @typeParam Literals - The values to offer. Strings, numbers and bigints each let in every other value of
 *   their kind. With nothing to offer (`never`), any string is accepted.
 * @example
 * ```ts
 * import type { Suggest } from 'inferkit';
 *
 * declare function paint(colour: Suggest<'red' | 'green'>): void;
 *
 * paint('red');
 * paint('#0af');
 * // @ts-expect-error is not assignable to parameter
 * paint(1);
 * ```
 */
export type Suggest<Literals extends string | number | bigint | boolean | null | undefined> = [
  Literals,
] extends [unknown]
  ? WithAnyOther<Literals>
  : WithAnyOther<Literals>;
