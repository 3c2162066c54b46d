// TypeScript 5.0 to 5.3 get this file in place of signature.ts. They make every array under a
// `const` parameter readonly, even where the shape wants a mutable one, and 5.0 ignores `const` in an
// intersection. So the value is inferred with no constraint, and its arrays are thawed afterwards,
// that is, made mutable where the shape needs it.
import type { Exact } from '../../checks/exact.js';
import type { ShapeAtPosition } from '../../checks/unknown-keys/inspect-list.js';
import type { ShapeAtKey } from '../../checks/unknown-keys/keys.js';
import type { UnlessUnknownKeys } from '../../checks/unknown-keys/verdict.js';
import type { ByRole } from '../../internal/generic-view/by-role.js';
import type { InferAs, InferOnly } from '../../internal/hide-from-inference/infer-only.js';
import type { IsAny } from '../../internal/tell-kinds/is-any.js';
import type { IfResolved, SurelyExtends } from '../../internal/never-waits/is-unresolved.js';
import type { KeyWhileGeneric } from '../../internal/generic-view/key-while-generic.js';
import type { Primitive } from '../../internal/tell-kinds/primitive.js';
import type { UnlessUnion } from '../../internal/take-apart/unless-union.js';
import type { UnknownPaths } from '../../checks/unknown-keys/search.js';
import type { ResolvedParameter, ShapeForThis } from './parameter.js';

type ThawEach<Value, Shape> = Value extends Shape | Function | Primitive
  ? Value
  : Value extends readonly unknown[]
    ? { -readonly [Position in keyof Value]: Thaw<Value[Position], ShapeAtPosition<Shape, Position>> }
    : { [Key in keyof Value]: Thaw<Value[Key], ShapeAtKey<Shape, Key>> };

type Thaw<Value, Shape> = IsAny<Value | Shape> extends true ? Value : ThawEach<Value, Shape>;

type Thawed<Value, Shape> = [Thaw<Value, Shape>] extends [Shape] ? Thaw<Value, Shape> : Shape;

/** A value that does not fit the shape is left to the compiler, whose own error says why. */
type Accepted<Value, Shape, Origin> = {
  value: Value;
  generic: Value & Shape & Exact<Value, Shape>;
  [resolved: number]: ResolvedParameter<
    UnlessUnknownKeys<
      Thawed<Value, Shape>,
      Shape,
      'alone',
      Origin extends [never] ? Thawed<Value, Shape> : ShapeForThis<Thawed<Value, Shape>, Shape>
    >,
    Value,
    Shape,
    Origin
  >;
}[KeyWhileGeneric<Origin>];

/**
 * Through a union parameter, `Value` is inferred from just one member of a union argument. `Literal` gets
 * them all, and this lets it keep them. Any other argument leaves it `never`.
 */
type IfUnion<Literal, Shape, Origin> =
  SurelyExtends<
    [Literal, UnlessUnion<Literal>, UnknownPaths<Literal, Shape>],
    [Shape, never, never],
    Origin
  > extends true
    ? Shape
    : never;

/** Thawing waits on any type parameter in the value, and a declaration would have to spell that out. */
type Defined<Value, Shape, Origin, Literal> = {
  generic: Value & Shape;
  [resolved: number]: [Literal] extends [never]
    ? IfResolved<Thawed<Value, Shape>, Value & Shape, Origin>
    : Literal;
}[KeyWhileGeneric<Origin>];

export interface DefineSignature<Shape> {
  // `Origin` is `[never]` only with an explicit type argument, as signature.ts explains.
  // Without `Literal` in the union, 5.0 would widen the argument's literals.
  /** Checks `value` against the shape, and hands it back with its literal types and its keys. */
  <
    const Value = Shape,
    Origin extends ['inferred'] = [never],
    const Literal extends ByRole<Origin, IfUnion<Literal, Shape, Origin>, never> = never,
  >(
    value:
      | InferAs<
          Origin,
          Value & Accepted<Value, Shape, Origin>,
          Accepted<Value, Shape, Origin> & InferOnly<Origin>
        >
      | Literal,
  ): Defined<Value, Shape, Origin, Literal>;
}
