import type { IsIdentical } from '../never-waits/identical.js';
import type { Slots16, Slots4, Slots64 } from './signature-slots.generated.js';
import type { Top } from '../tell-kinds/top.js';

/** One call signature, with its type parameters replaced by their constraints. */
export type Signature = [self: unknown, parameters: unknown[], result: unknown];

/** Not a tuple of literals, which a list of `any` parameters would be taken for. */
export type Marker = [] & { '~start': true };
export type Start = (...args: Marker) => void;

/** Drops the start marker and the unused slots before it, or is `false` if the marker did not fit. */
type AfterStart<Slots, Found extends Signature[] = []> = Slots extends [
  ...infer Earlier,
  infer Last extends Signature,
]
  ? [Last[1], Marker] extends [Marker, Last[1]]
    ? Found
    : AfterStart<Earlier, [Last, ...Found]>
  : false;

/** Drops the unused slots, which are blank or repeat the first signature, depending on the compiler. */
type FromFirst<Slots, First, Started = false> = Slots extends [infer Head, ...infer Later]
  ? IsIdentical<Head, First, Started extends boolean ? '' : never> extends true
    ? FromFirst<Later, First, true>
    : Started extends true
      ? [First, ...Slots]
      : FromFirst<Later, First>
  : Started extends true
    ? [First]
    : false;

type HasThis<Each> = Each extends Signature ? (Top extends Each[0] ? false : true) : never;
type DeclaresThis<List> = List extends unknown[] ? HasThis<List[number]> : never;

/**
 * Intersecting `F` with the marker drops a signature that differs from an earlier one only in having a
 * `this`. So where any signature has one, `F` is read again without the marker.
 */
type WithThisVariants<F, List, Unmarked> =
  true extends DeclaresThis<List | Unmarked> ? FromFirst<Slots64<F>, List[0 & keyof List]> : List;

type UpTo64<F, List> = List extends false ? false : WithThisVariants<F, List, Slots64<F>>;
type UpTo16<F, List> = List extends false
  ? UpTo64<F, AfterStart<Slots64<Start & F>>>
  : WithThisVariants<F, List, Slots16<F>>;
type UpTo4<F, List> = List extends false
  ? UpTo16<F, AfterStart<Slots16<Start & F>>>
  : WithThisVariants<F, List, Slots4<F>>;

/**
 * The call signatures of `F` in order, or `false` past 64. The compiler pairs signatures with a pattern
 * from the last one backwards and drops the rest in silence, so a marker goes in front: if it shows up,
 * nothing was dropped. Short patterns are tried first because each slot has a cost.
 */
export type Signatures<F> = F extends unknown ? UpTo4<F, AfterStart<Slots4<Start & F>>> : never;
