// The templates that the suites of the builders share.
import type { Template } from 'inferkit';

export interface Stage<Input, Output> {
  input: Input;
  run: (input: Input) => Output;
  readonly report?: (output: Output) => void;
}
export interface StageTemplate extends Template {
  shape: Stage<this['A'], this['B']>;
}

export interface Column<Name extends string, Value, Sort> {
  name: Name;
  sample: Value;
  sort: Sort;
  show?: (value: Value, name: Name) => string;
}
export interface ColumnTemplate extends Template {
  A: string;
  shape: Column<this['A'], this['B'], this['C']>;
}
