import type { Shallow, ShallowData } from './finite.js';
import type { ResultOf } from '../../internal/read-overloads/result-of.js';
import type { Top } from '../../internal/tell-kinds/top.js';

type Leaf = string | number | boolean | null | undefined | void;

/** Only an object literal type fits an index signature: functions, classes and interfaces do not. */
interface AnyData {
  [key: string]: unknown;
}
interface FlatData {
  [key: string]: Leaf;
}

/**
 * A shape such as `boolean | { times: number }` has no key that all its members share, so it gets a second
 * try without its primitives.
 */
type RetryAsObject<Value, Shape> = [Shape] extends [object] ? true : PartNeedsSearch<Value, Shape & object>;

/** `Known` is passed in because `keyof` would be worked out again for each key. */
type MembersNeedSearch<Value, Shape, Key extends keyof Value, Known extends keyof Shape> = Key extends Known
  ? Value[Key] extends Leaf
    ? never
    : PartNeedsSearch<Value[Key], Shape[Key] & {}>
  : RetryAsObject<Value, Shape>;

/** A result is read only where the shape says something of it. */
type ResultNeedsSearch<Value, Result> = [Result] extends [Leaf]
  ? never
  : Top extends Result
    ? never
    : QuickPassIfShallow<ResultOf<Value>, Result, Shallow>;

type PartNeedsSearch<Value, Shape> = Value extends FlatData
  ? keyof Value extends keyof Shape
    ? never
    : RetryAsObject<Value, Shape>
  : unknown extends Value
    ? true
    : Value extends AnyData
      ? MembersNeedSearch<Value, Shape, keyof Value, keyof Shape>
      : Value extends readonly unknown[]
        ? number extends keyof Shape
          ? PartNeedsSearch<Value[number], Shape[number]>
          : RetryAsObject<Value, Shape>
        : Value extends Leaf
          ? never
          : Value extends Function
            ? ResultNeedsSearch<Value, ResultOf<Shape>>
            : true;

/**
 * The quick pass recurses with no limit of its own, so it runs only on a value that is known to end.
 * `Untested` is `Value` again: in the true branch a generic `Value` would be intersected with all of `Limit`.
 */
type QuickPassIfShallow<Value, Shape, Limit, Untested = Value> = Value extends Limit
  ? PartNeedsSearch<Untested, Shape>
  : true;

/**
 * `never` if a quick pass proves that `Value` has no unknown key, and `true` if the full search has to
 * decide. It settles shallow data and callbacks, which most values are, at a tenth of the cost.
 */
export type NeedsFullSearch<Value, Shape> = Value extends Shape
  ? QuickPassIfShallow<Value, Shape, ShallowData>
  : true;
