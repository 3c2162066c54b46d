import type { IsSingleKey } from '../../internal/tell-kinds/is-single-key.js';
import type { UnlessUnion } from '../../internal/take-apart/unless-union.js';

/** A property name for a value, so that `1` differs from `'1'` and an enum member equals its value. */
type NameOf<Entry> = Entry extends number | boolean | null | undefined
  ? `${Entry}`
  : Entry extends string
    ? `"${Entry}`
    : Entry extends bigint
      ? `${Entry}n`
      : Entry extends symbol
        ? Entry
        : string;

type Named<List, Position extends keyof List> = Position extends unknown
  ? [name: NameOf<List[Position]>, position: Position]
  : never;

/**
 * Each name with the union of its positions: `{ '"a': ['0' | '2'] }` for `['a', 'b', 'a']`. A mapped type
 * merges keys that get the same name, which finds all repeats in one pass.
 */
type ByName<Entries> = [Entries] extends [infer All extends [PropertyKey, unknown]]
  ? { [Entry in All as Entry[0]]: [Entry[1]] }
  : never;

type Shared<Groups> = Groups extends [unknown]
  ? [UnlessUnion<Groups[0]>] extends [never]
    ? Groups[0]
    : never
  : never;

/** Indexed once for all names: each access to a mapped type with `as` goes through all its keys. */
type RepeatedPositions<Index> = Shared<Index[keyof Index]>;

/** The entries whose type is not one value, such as `string` or an object type. Two of those may be equal. */
export type NonLiterals<Entry> = Entry extends unknown
  ? IsSingleKey<NameOf<Entry>> extends true
    ? never
    : Entry
  : never;

/** The entries that stand in `List` more than once. */
export type Repeated<
  List,
  Position = RepeatedPositions<ByName<Named<List, keyof List & `${number}`>>>,
> = Position extends keyof List ? List[Position] : never;

/** The positions of the entries that an earlier one has too. Only a failed check asks, since this is slower. */
export type LaterCopies<List, Seen = never, Passed extends 0[] = [], Found = never> = List extends readonly [
  infer Entry,
  ...infer Rest,
]
  ? LaterCopies<
      Rest,
      Seen | NameOf<Entry>,
      [...Passed, 0],
      [NameOf<Entry> & Seen] extends [never] ? Found : Found | `${Passed['length']}`
    >
  : Found;
