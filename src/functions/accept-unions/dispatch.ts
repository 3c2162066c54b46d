import type { Signature } from '../../internal/read-overloads/signatures.js';
import type { FirstMatch, ResultOr } from '../shared/call-order.js';

/**
 * A signature that the arguments so far fit: the parameters that it has left, and the signature as declared.
 */
type InPlay<Left, Original> = [unknown, Left, Original];

type KeepIfTaking<Kept, Left extends unknown[], Original, Argument> = Left extends []
  ? Kept
  : [Left, Argument, Kept] extends [[unknown?, ...infer Later], Left[0], [...infer Earlier]]
    ? [...Earlier, InPlay<Later, Original>]
    : Kept;

/** The signatures whose first parameter takes `Argument`, each without that parameter. */
type Consume<List, Argument, Kept = []> = List extends [infer First extends Signature, ...infer Rest]
  ? Consume<Rest, Argument, KeepIfTaking<Kept, First[1], First[2], Argument>>
  : Kept;

type DispatchEach<List, Argument, Later> = Argument extends unknown
  ? DispatchAll<Consume<List, Argument>, Later>
  : never;

type DispatchAll<List, Args> = Args extends [infer Argument, ...infer Later]
  ? DispatchEach<List, Argument, Later>
  : ResultOr<FirstMatch<List, Args>, false>;

/**
 * The signature that each combination of union members reaches, and `false` for one that reaches none.
 * Going one argument at a time never builds the combinations, and those that leave the same signatures
 * in play share a cache entry.
 */
export type Dispatch<List, Args> = DispatchAll<
  { [Position in keyof List]: InPlay<List[Position][1 & keyof List[Position]], List[Position]> },
  Args
>;
