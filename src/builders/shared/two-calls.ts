import type { OneLineError } from '../../checks/shared/advice.js';

/**
 * The parameter of an overload that only a slip reaches: `define<Route>({ … })` for `define<Route>()({ … })`.
 * Without it the error is "Expected 0 arguments, but got 1". That overload comes first, because
 * `ReturnType` and inference read the last one.
 */
export type TwoCalls<Usage extends string> = Usage extends unknown
  ? OneLineError<'this takes two calls', unknown, `write ${Usage}`>
  : never;
