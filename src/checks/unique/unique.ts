import type { KeyWhileGeneric } from '../../internal/generic-view/key-while-generic.js';
import type { PerInstalledCopy } from '../../internal/generic-view/per-installed-copy.js';
import type { GenericList, UniqueErrors } from './list-errors.js';

/**
 * Use it to reject a list that repeats an entry, written as `list: List & Unique<List>`. The error stands
 * on each repeat. Entries are literals, enum members, unique symbols, `null` or `undefined`. A list that
 * could hide a repeat is rejected too: one of unknown length, or with an entry such as `string`.
 *
 * A generic caller puts the check on its own parameter, and passes its type arguments in the call.
 *
 * @typeParam List - The tuple to check.
 * @example
 * ```ts
 * import type { Unique } from 'inferkit';
 *
 * // `Name` keeps the entries literal and `| []` infers a tuple, on every compiler.
 * declare function columns<Name extends string, List extends readonly Name[] | []>(
 *   names: List & Unique<List>,
 * ): Readonly<List>;
 *
 * columns(['sku', 'qty']);
 * // @ts-expect-error CompileError<"duplicate entry", "sku">
 * columns(['sku', 'qty', 'sku']);
 * ```
 */
export type Unique<List extends readonly unknown[]> = {
  copy: PerInstalledCopy;
  // A conditional, because its constraint is `unknown`. Beside an object type, TypeScript 5.0 would infer the
  // list as an array and not as a tuple.
  generic: [List] extends [never] ? unknown : GenericList;
  [resolved: number]: [UniqueErrors<List, 'beside the value'>] extends [never]
    ? unknown
    : UniqueErrors<List, 'beside the value'>;
}[KeyWhileGeneric<UniqueErrors<List, 'beside the value'>>];
