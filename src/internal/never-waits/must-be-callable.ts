import type { IsUnresolved } from './is-unresolved.js';

/**
 * `unknown` if `F` can be called, and `Otherwise` if it is a class, say. A caller's own `F` passes by its
 * constraint: a check that waited on it would fail, and the next overload would erase it in silence. `Role`
 * is as for `ByRole`.
 */
export type MustBeCallable<F, Role, Otherwise> =
  IsUnresolved<F, Role> extends true
    ? (...args: never) => unknown
    : [F] extends [(...args: any) => unknown]
      ? unknown
      : Otherwise;
