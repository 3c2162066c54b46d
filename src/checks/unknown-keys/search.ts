import type { Fingerprint, FingerprintOf, IsIdentical } from '../../internal/identical.js';
import type { IsAny } from '../../internal/is-any.js';
import type { KeyWhileGeneric } from '../../internal/key-while-generic.js';
import type { Primitive } from '../../internal/primitive.js';
import type { ThisCopy } from '../../internal/this-copy.js';
import type { CompileError } from '../compile-error.js';
import type { KeySet, RepeatsWithoutEnd } from './endless.js';
import type { Inspect, Instances } from './inspect.js';
import type { Place } from './place.js';

type AnyPlace = Place<unknown, unknown, string>;

/** The last key of a path. Lists in lists, and calls of calls, share one name, since they recur without a key. */
type LastStep<Path> = Path extends `${string}.${infer Rest}`
  ? LastStep<Rest>
  : Path extends `${string}][${string}` | `${string})(${string}`
    ? '[][]'
    : Path;

/** Only a visit to identical types matches. `pair` turns most others away before the dearer test. */
type Visits<Level> = Level extends AnyPlace
  ? IsAny<Level['value']> extends true
    ? never
    : | KeySet<Level['value']>
      | {
          pair: [Level['value'], Level['shape']];
          fingerprint: FingerprintOf<[Level['value'], Level['shape']]>;
        }
  : never;

/** A cycle repeats a step, so a place whose step is new is not compared with every earlier visit. */
type WasVisited<Value, Shape, Path, Seen, Steps> =
  LastStep<Path> extends Steps
    ? { pair: [Value, Shape]; fingerprint: Fingerprint<[Value, Shape]> } extends Seen
      ? true
      : false
    : false;

/** Whether each member of the value's type is a primitive, or is itself a member of the shape: `T | null` in `T | Promise<T>`. */
export type IsPartOfShape<Value, Shape, Path> = IsIdentical<
  Value | Shape | Primitive,
  Shape | Primitive,
  Path
>;

type Visit<Value, Shape, Path extends string, Rule, Seen, Steps> =
  IsPartOfShape<Value, Shape, Path> extends true
    ? never
    : true extends WasVisited<Value, Shape, Path, Seen, Steps> | RepeatsWithoutEnd<Value, Path, Seen>
      ? never
      : Inspect<Value, Shape, Path, Rule>;

/** Indexing and not `infer`, which would have the compiler go through all of `Seen` for each place. */
type NextLevel<Level, Rule, Seen, Steps> = Level extends AnyPlace
  ? Visit<Level['value'], Level['shape'], Level['path'], Rule, Seen, Steps>
  : never;

type StepsOf<Level> = Level extends AnyPlace ? LastStep<Level['path']> : never;

/**
 * Breadth first, because that is a tail call, which the compiler allows to go far deeper than nested
 * recursion. One `Seen` for the whole search ends it on recursive types.
 */
type Search<Level, Rule, Seen, Steps, Depth extends 0[]> = [Level] extends [never]
  ? never
  : [Level] extends [AnyPlace]
    ? Depth['length'] extends 65
      ? CompileError<'keys are checked to 64 levels: annotate the deeper part with its type'>
      : Search<
          NextLevel<Level, Rule, Seen, Steps>,
          Rule,
          Seen | Visits<Level>,
          Steps | StepsOf<Level>,
          [...Depth, 0]
        >
    : Extract<Level, string>;

/** A search that waits on a type parameter may find anything. Asked, the compiler would try every way it could go on. */
type OnceFound<Found> = {
  copy: ThisCopy;
  generic: string;
  [resolved: number]: Found;
}[KeyWhileGeneric<Found>];

/** The paths of the shallowest keys of `Value` that `Shape` lacks, or the error for a value that is too deep. */
export type UnknownPaths<
  Value,
  Shape,
  Path extends string = '',
  Rule extends Instances = 'accepted whole',
> = [Value] extends [unknown]
  ? OnceFound<Search<Visit<Value, Shape, Path, Rule, never, never>, Rule, never, never, [0]>>
  : never;
