import type { CompileError } from '../compile-error.js';
import type { Fingerprint, FingerprintOf } from '../identity.js';
import type { Inspect } from './inspect.js';
import type { Place } from './place.js';

/** Only a visit to identical types matches. `pair` turns most others away before the dearer test. */
type Visits<Level> =
  Level extends Place<infer Value, infer Shape, string>
    ? { pair: [Value, Shape]; fingerprint: FingerprintOf<[Value, Shape]> }
    : never;

type NextLevel<Level, Seen> =
  Level extends Place<infer Value, infer Shape, infer Path>
    ? { pair: [Value, Shape]; fingerprint: Fingerprint<[Value, Shape]> } extends Seen
      ? never
      : Inspect<Value, Shape, Path>
    : never;

/**
 * Breadth first, because that is a tail call, which the compiler allows to go far deeper than nested
 * recursion. One `Seen` for the whole search ends it on recursive types, each pair visited once.
 */
type Search<Level, Seen, Depth extends 0[]> = [Level] extends [never]
  ? never
  : [Extract<Level, string>] extends [never]
    ? Depth['length'] extends 64
      ? CompileError<'keys are checked to 64 levels: annotate the deeper part with its type'>
      : Search<NextLevel<Level, Seen>, Seen | Visits<Level>, [...Depth, 0]>
    : CompileError<'unknown key', Extract<Level, string>>;

/** The error that names the shallowest keys of `Value` that `Shape` lacks, or `never`. */
export type UnknownKeyError<Value, Shape> = Search<Inspect<Value, Shape, ''>, never, [0]>;
