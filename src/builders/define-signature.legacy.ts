// TypeScript 5.0 to 5.3 get this file in place of define-signature.ts. They make every array under a
// `const` parameter readonly, even where the shape wants a mutable one, and 5.0 ignores `const` in an
// intersection. So the value is inferred with no constraint, and its arrays are thawed afterwards.
import type { Exact } from '../checks/exact.js';
import type { ShapeAtPosition } from '../checks/unknown-keys/inspect-list.js';
import type { ShapeAtKey } from '../checks/unknown-keys/keys.js';
import type { UnlessUnknownKeys } from '../checks/unknown-keys/verdict.js';
import type { InferAs, InferOnly } from '../internal/infer-only.js';
import type { IsAny } from '../internal/is-any.js';
import type { IsUnresolved } from '../internal/is-unresolved.js';
import type { KeyWhileGeneric } from '../internal/key-while-generic.js';
import type { Primitive } from '../internal/primitive.js';
import type { ParameterType, Settled } from './define-parameter.js';

type ThawEach<Value, Shape> = Value extends Shape | Function | Primitive
  ? Value
  : Value extends readonly unknown[]
    ? { -readonly [Position in keyof Value]: Thaw<Value[Position], ShapeAtPosition<Shape, Position>> }
    : { [Key in keyof Value]: Thaw<Value[Key], ShapeAtKey<Shape, Key>> };

type Thaw<Value, Shape> = IsAny<Value | Shape> extends true ? Value : ThawEach<Value, Shape>;

type Thawed<Value, Shape> = [Thaw<Value, Shape>] extends [Shape] ? Thaw<Value, Shape> : Shape;

/** A value that does not fit the shape is left to the compiler, whose own error says why. */
type Accepted<Value, Shape, From> = {
  value: Value;
  generic: Value & Shape & Exact<Value, Shape>;
  [resolved: number]: Settled<
    UnlessUnknownKeys<
      Thawed<Value, Shape>,
      Shape,
      'alone',
      From extends [never] ? Thawed<Value, Shape> : ParameterType<Thawed<Value, Shape>, Shape>
    >,
    Value,
    Shape,
    From
  >;
}[KeyWhileGeneric<From>];

/** Thawing waits on any type parameter in the value, and a declaration would have to spell that out. */
type Defined<Value, Shape, From> = {
  generic: Value & Shape;
  [resolved: number]: IsUnresolved<Thawed<Value, Shape>, From> extends true
    ? Value & Shape
    : Thawed<Value, Shape>;
}[KeyWhileGeneric<From>];

export interface DefineSignature<Shape> {
  // `From` is `[never]` only with an explicit type argument, as define-signature.ts explains.
  // `Literal` is always `never`. As a member of the union it makes the argument a `const` context.
  /** Checks `value` against the shape, and hands it back with its literal types and its keys. */
  <const Value = Shape, From extends ['inferred'] = [never], const Literal extends never = never>(
    value:
      | InferAs<From, Value & Accepted<Value, Shape, From>, Accepted<Value, Shape, From> & InferOnly<From>>
      | Literal,
  ): Defined<Value, Shape, From>;
}
