import type { Fingerprint, FingerprintOf, IsIdentical } from '../../internal/never-waits/identical.js';
import type { IsAny } from '../../internal/tell-kinds/is-any.js';
import type { KeyWhileGeneric } from '../../internal/generic-view/key-while-generic.js';
import type { Primitive } from '../../internal/tell-kinds/primitive.js';
import type { PerInstalledCopy } from '../../internal/generic-view/per-installed-copy.js';
import type { CompileError } from '../compile-error.js';
import type { KeySet, RepeatsWithoutEnd } from './endless.js';
import type { Inspect, Instances } from './inspect.js';
import type { AnyPlace } from './place.js';

/** The last key of a path. Lists in lists, and calls of calls, share one name, since they recur without a key. */
type LastStep<Path> = Path extends `${string}.${infer Rest}`
  ? LastStep<Rest>
  : Path extends `${string}][${string}` | `${string})(${string}`
    ? '[][]'
    : Path;

/**
 * What the search remembers of one level, so as to notice a recursive type coming round again. Only identical
 * types match the `fingerprint`. That test is slow, so `pair` turns most others away first.
 */
type Visits<Level> = Level extends AnyPlace
  ? IsAny<Level['value']> extends true
    ? never
    : | KeySet<Level['value']>
      | {
          pair: [Level['value'], Level['shape']];
          fingerprint: FingerprintOf<[Level['value'], Level['shape']]>;
        }
  : never;

/**
 * Whether the search has compared this value with this shape before. A cycle has to repeat a key, so a place
 * whose last key is new is not compared with every earlier visit.
 */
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

/**
 * The places one level down. It indexes `Level`, since with `infer` the compiler would go through all of
 * `Seen` for each place.
 */
type NextLevel<Level, Rule, Seen, Steps> = Level extends AnyPlace
  ? Visit<Level['value'], Level['shape'], Level['path'], Rule, Seen, Steps>
  : never;

type StepsOf<Level> = Level extends AnyPlace ? LastStep<Level['path']> : never;

/**
 * Goes through the value level by level, until a level has an unknown key (a string) or is empty. That makes
 * the recursion a tail call, which may go 1,000 deep where nested calls stop at 50. `Seen` holds every
 * earlier visit, and ends the search on a recursive type.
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

/**
 * While the value is generic, answer `string` at once. Otherwise the compiler expands every branch of the
 * unfinished search to find its constraint.
 */
type StringWhileGeneric<Found> = {
  copy: PerInstalledCopy;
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
  ? StringWhileGeneric<Search<Visit<Value, Shape, Path, Rule, never, never>, Rule, never, never, [0]>>
  : never;
