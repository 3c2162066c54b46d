import type { Shallow, ShallowData } from '../../internal/finite.js';
import type { ResultOf } from '../../internal/result-of.js';
import type { Top } from '../../internal/top.js';

type Leaf = string | number | boolean | null | undefined | void;

/** Only an object literal type fits an index signature: functions, classes and interfaces do not. */
interface AnyData {
  [key: string]: unknown;
}
interface FlatData {
  [key: string]: Leaf;
}

/** A shape such as `boolean | { … }` has no key in common, so it gets a second try without its primitives. */
type AsObjectDoubts<Value, Shape> = [Shape] extends [object] ? true : PartDoubts<Value, Shape & object>;

/** `Known` is passed in because `keyof` would be worked out again for each key. */
type MemberDoubts<Value, Shape, Key extends keyof Value, Known extends keyof Shape> = Key extends Known
  ? Value[Key] extends Leaf
    ? never
    : PartDoubts<Value[Key], Shape[Key] & {}>
  : AsObjectDoubts<Value, Shape>;

/** A result is read only where the shape says something of it. */
type ResultDoubts<Value, Result> = [Result] extends [Leaf]
  ? never
  : Top extends Result
    ? never
    : DoubtsIfShallow<ResultOf<Value>, Result, Shallow>;

type PartDoubts<Value, Shape> = Value extends FlatData
  ? keyof Value extends keyof Shape
    ? never
    : AsObjectDoubts<Value, Shape>
  : unknown extends Value
    ? true
    : Value extends AnyData
      ? MemberDoubts<Value, Shape, keyof Value, keyof Shape>
      : Value extends readonly unknown[]
        ? number extends keyof Shape
          ? PartDoubts<Value[number], Shape[number]>
          : AsObjectDoubts<Value, Shape>
        : Value extends Leaf
          ? never
          : Value extends Function
            ? ResultDoubts<Value, ResultOf<Shape>>
            : true;

/** The true branch has its own name for the value. A generic `Value` there would be intersected with all of `Shallow`. */
type DoubtsIfShallow<Value, Shape, Limit, Untested = Value> = Value extends Limit
  ? PartDoubts<Untested, Shape>
  : true;

/**
 * `never` when `Value` is shallow data and callbacks that fit `Shape`, with only keys that all its members
 * have. Most values are, and this settles them at a fraction of the cost of the full search.
 */
export type Doubts<Value, Shape> = Value extends Shape ? DoubtsIfShallow<Value, Shape, ShallowData> : true;
