/**
 * The parameter of an overload that only a slip reaches: `define<Route>({ … })` for `define<Route>()({ … })`.
 * Without it the error is "Expected 0 arguments, but got 1". That overload comes first, because
 * `ReturnType` and inference read the last one. The sentence is a string, since TypeScript 5.0 would print
 * an object type twice.
 */
export type TwoCalls<Usage extends string> = `this takes two calls: write ${Usage}`;
