import type { Exact } from '../checks/exact.js';
import type { UnlessUnknownKeys } from '../checks/unknown-keys/verdict.js';
import type { InferOnly } from '../internal/infer-only.js';
import type { KeyWhileGeneric } from '../internal/key-while-generic.js';
import type { ThisCopy } from '../internal/this-copy.js';
import type { ParameterType, Settled } from './define-parameter.js';

type Accepted<Value, Shape, From> = {
  copy: ThisCopy;
  value: Value;
  generic: Value & Exact<Value, Shape>;
  [resolved: number]: Settled<
    UnlessUnknownKeys<Value, Shape, 'alone', From extends [never] ? Value : ParameterType<Value, Shape>>,
    Value,
    Shape,
    From
  >;
}[KeyWhileGeneric<From>];

export interface DefineSignature<Shape> {
  // Against an indexed access the compiler leaves the generic functions in the value generic, and it still
  // infers through the mapped type. `From` keeps the access deferred, and being `const` keeps the literals.
  // It also tells an explicit type argument, which has to be checked itself, from an inferred one: no
  // argument fits its constraint, so inference ends at that constraint and never at the default.
  // `Value` stands in the test so that it is inferred as itself when two builders' types are compared.
  /** Checks `value` against the shape, and hands it back with its literal types and its keys. */
  <const Value extends Shape, const From extends ['inferred'] = [never]>(
    value: {
      [Key in keyof From]: [From] extends [unknown]
        ? Accepted<Value, Shape, From> & InferOnly<From>
        : Value & Exact<Value, Shape>;
    }[0],
  ): Value;
}
