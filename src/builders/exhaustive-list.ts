import type { OneLineError } from '../checks/shared/advice.js';
import type { CompileError } from '../checks/compile-error.js';
import type { InferAs } from '../internal/hide-from-inference/infer-only.js';
import type { IfResolved } from '../internal/never-waits/is-unresolved.js';
import type { Unaliased } from '../internal/generic-view/unaliased.js';
import type { UniqueErrors } from '../checks/unique/list-errors.js';
import type { KeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';
import type { PerInstalledCopy } from '../internal/generic-view/per-installed-copy.js';
import type { UnlessUnion } from '../internal/take-apart/unless-union.js';
import type { NotInferredFrom } from '../internal/hide-from-inference/not-inferred-from.js';
import { identity } from './shared/identity.js';
import type { TwoCalls } from './shared/two-calls.js';

/** An entry whose type is a union holds only one of its members, so it proves none of them present. */
type Present<List> = { [Position in keyof List]: UnlessUnion<List[Position]> }[number & keyof List];

/** An error in an entry comes first, since the entry is often the missing member, mistyped. */
type ListErrors<List extends readonly unknown[], Union> = List extends unknown
  ? [UniqueErrors<List, 'alone'>] extends [never]
    ? [Union] extends [Present<List>]
      ? never
      : OneLineError<'missing from the list', Exclude<Union, Present<List>>, 'add it'>
    : UniqueErrors<List, 'alone'>
  : never;

/** A list with an entry that is no member is inferred as an array of the union, which finds that entry. */
type ListVerdict<List extends readonly unknown[], Union> = number extends List['length']
  ? UniqueErrors<readonly Union[], 'alone'> & readonly Union[]
  : [ListErrors<List, Union>] extends [never]
    ? List
    : ListErrors<List, Union>;

/** In generic code the verdict may wait for ever, and an error would print it in place of a sentence. */
type ListOrError<List extends readonly unknown[], Union, Role> = {
  copy: PerInstalledCopy;
  generic: List & ([List] extends [never] ? unknown : GenericUnion);
  [resolved: number]: IfResolved<ListVerdict<List, Union>, GenericUnion, Role>;
}[KeyWhileGeneric<Role>];

type GenericUnion = Unaliased<
  CompileError<'the union and the list must be known here: have the generic function take the finished list'>
>;

/**
 * The builder that `exhaustiveList` returns.
 *
 * @typeParam Union - The literals or the enum to list.
 * @example
 * ```ts
 * import type { ExhaustiveList } from 'inferkit';
 *
 * declare const everyAnswer: ExhaustiveList<boolean>;
 *
 * const answers = everyAnswer([true, false]);
 * //    ^? const answers: [true, false]
 * ```
 */
export interface ExhaustiveList<Union> {
  // `| []` infers a tuple. Without `NotInferredFrom`, an annotation on the result would make it an array
  // again.
  /** Hands back a list that holds every member of the union once. */
  <List extends readonly Union[] | [], Role extends never = never>(
    list: InferAs<Role, List, ListOrError<List, Union, Role>>,
  ): NotInferredFrom<List>;
}

/** Makes a builder. Call this with no value, and pass the value to the builder that it returns. */
export function exhaustiveList<Union>(
  value: TwoCalls<'exhaustiveList<Union>()(list)'>,
): ExhaustiveList<Union>;
/**
 * Makes an identity builder for a list that holds every member of a union of literals or of an enum,
 * once each, in any order. The error names the members that are missing.
 *
 * The union has to be known where the list is written: a generic function takes the finished list.
 *
 * @typeParam Union - The literals or the enum to list.
 * @example
 * ```ts
 * import { exhaustiveList } from 'inferkit';
 *
 * type Suit = 'clubs' | 'hearts' | 'spades';
 *
 * exhaustiveList<Suit>()(['spades', 'clubs', 'hearts']);
 * // @ts-expect-error CompileError<"missing from the list", "hearts">
 * exhaustiveList<Suit>()(['spades', 'clubs']);
 * ```
 */
export function exhaustiveList<Union>(): ExhaustiveList<Union>;
export function exhaustiveList(): unknown {
  return identity;
}
