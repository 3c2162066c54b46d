import type { Exact } from '../checks/exact.js';

export interface DefineSignature<Shape> {
  <const Value extends Shape>(value: Value & Exact<Value, Shape>): Value;
}
