import type { Exact } from '../../checks/exact.js';
import type { UnlessUnknownKeys } from '../../checks/unknown-keys/verdict.js';
import type { InferOnly } from '../../internal/hide-from-inference/infer-only.js';
import type { KeyWhileGeneric } from '../../internal/generic-view/key-while-generic.js';
import type { PerInstalledCopy } from '../../internal/generic-view/per-installed-copy.js';
import type { ResolvedParameter, ShapeForThis } from './parameter.js';

type Accepted<Value, Shape, Origin> = {
  copy: PerInstalledCopy;
  value: Value;
  generic: Value & Exact<Value, Shape>;
  [resolved: number]: ResolvedParameter<
    UnlessUnknownKeys<Value, Shape, 'alone', Origin extends [never] ? Value : ShapeForThis<Value, Shape>>,
    Value,
    Shape,
    Origin
  >;
}[KeyWhileGeneric<Origin>];

export interface DefineSignature<Shape> {
  // The parameter is an indexed access because against an ordinary type the compiler would replace the type
  // parameters of any generic function in the value. It still infers through the mapped type.
  // `Origin` keeps that access unresolved during inference, and being `const` keeps the literals. It also
  // tells where `Value` came from. No argument fits its constraint, so inference ends at `['inferred']`,
  // while an explicit `<Value>` leaves it at `[never]`, and the argument is then checked against that.
  // Since only an implementation sees it generic, it also does the job of `Role` in by-role.ts.
  /** Checks `value` against the shape, and hands it back with its literal types and its keys. */
  <const Value extends Shape, const Origin extends ['inferred'] = [never]>(
    value: {
      [Key in keyof Origin]: [Origin] extends [unknown]
        ? Accepted<Value, Shape, Origin> & InferOnly<Origin>
        : Value & Exact<Value, Shape>;
    }[0],
  ): Value;
}
