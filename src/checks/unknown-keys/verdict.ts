import type { ErrorPlacement } from '../shared/advice.js';
import type { CompileError } from '../compile-error.js';
import type { Marks } from './marks.js';
import type { NeedsFullSearch } from './quick-pass.js';
import type { UnknownPaths } from './search.js';

type Report<Value, Shape, Placement, Found, Passed> = [Found] extends [never]
  ? [Value] extends [Shape]
    ? Passed
    : Shape
  : [Found] extends [string]
    ? Marks<Value, Shape, '', Placement, CompileError<'unknown key', Found>>
    : Exclude<Found, string>;

/**
 * `Passed` if `Value` has no key that `Shape` lacks, and otherwise the error for the parameter. For a plain
 * mismatch that is `Shape`, since the compiler's own error against it says more than a message could.
 */
export type UnlessUnknownKeys<Value, Shape, Placement extends ErrorPlacement, Passed> = [
  NeedsFullSearch<Value, Shape>,
] extends [never]
  ? Passed
  : Report<Value, Shape, Placement, UnknownPaths<Value, Shape>, Passed>;
