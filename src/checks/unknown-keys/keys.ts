import type { KeyName, KeysNamed } from '../../internal/tell-kinds/key-name.js';
import type { Primitive } from '../../internal/tell-kinds/primitive.js';
import type { Candidates } from './place.js';

type ObjectMembers<Shape> = Shape extends Primitive | Function | readonly unknown[] ? never : Shape;

type ObjectKey = keyof typeof Object.prototype;

/** `object` and `Object` say nothing about keys, so they take any; `{}`, which a string fits too, has none. */
type WithAnyKeys<Shape> = Shape extends unknown
  ? [keyof Shape, Extract<string, Shape>] extends [never, never]
    ? { [key: PropertyKey]: unknown }
    : [keyof Shape, ObjectKey] extends [ObjectKey, keyof Shape]
      ? { [key: PropertyKey]: unknown }
      : Shape
  : never;

/** The members of the shape that the object `Value` may be meant as. */
export type ShapesFor<Value, Shape> = WithAnyKeys<Candidates<Value, ObjectMembers<Shape>>>;

/**
 * In a union of object literals the compiler gives each member the others' keys as `key?: undefined`.
 * Those are not there at run time.
 */
type IsAbsent<Value, Key extends keyof Value> =
  {} extends Pick<Value, Key> ? ([Value[Key]] extends [undefined] ? true : false) : false;

type UnlessExcused<Value, Key extends keyof Value, Known> = Key extends unknown
  ? KeyName<Key> extends KeyName<Known>
    ? never
    : IsAbsent<Value, Key> extends true
      ? never
      : Key
  : never;

/** The keys of `Value` that some member of `Shapes` lacks. */
export type StrayKeys<Value, Shapes, Ignored = never> = Shapes extends unknown
  ? UnlessExcused<Value, Exclude<keyof Value, keyof Shapes | Ignored>, keyof Shapes>
  : never;

/** The members of `Shapes` that have every key of `Value`. */
export type KnowingEveryKey<Value, Shapes, Ignored = never> = Shapes extends unknown
  ? [StrayKeys<Value, Shapes, Ignored>] extends [never]
    ? Shapes
    : never
  : never;

/** What the members of `Shapes` have at `Key`, however they spell it. */
export type ShapeAtKey<Shapes, Key> = Shapes extends unknown
  ? Key extends keyof Shapes
    ? Shapes[Key]
    : KeysNamed<keyof Shapes, Key> extends infer Spelt extends keyof Shapes
      ? Shapes[Spelt]
      : never
  : never;
