import type { DefineSignature } from './define-signature.js';
import { identity } from './identity.js';

/**
 * The builder that `define` returns.
 *
 * @example
 * ```ts
 * import type { Define } from 'inferkit';
 *
 * declare const defineRoute: Define<{ path: string }>;
 *
 * const { path } = defineRoute({ path: '/users' });
 * //      ^? const path: "/users"
 * ```
 */
export interface Define<Shape> extends DefineSignature<Shape> {}

/**
 * Makes an identity builder that checks a value against `Shape` and keeps its literal types and keys.
 * Callbacks are typed from the shape, the result is assignable to it, and unknown keys are rejected as
 * by `Exact`: through variables, spreads and callback results, where `satisfies` does not look.
 *
 * Before TypeScript 5.4, a generic function in the value takes the shape's parameter types, and a member
 * whose type is a type parameter has to be declared with that type in the shape.
 *
 * @example
 * ```ts
 * import { define } from 'inferkit';
 *
 * interface Route {
 *   path: string;
 *   cache?: { seconds: number };
 * }
 * const defineRoute = define<Route>();
 *
 * const users = defineRoute({ path: '/users' });
 * //    ^? const users: { readonly path: "/users"; }
 *
 * const cache = { seconds: 60, privat: true };
 * // @ts-expect-error CompileError<"unknown key", "cache.privat">
 * defineRoute({ path: '/users', cache });
 * ```
 */
export function define<Shape>(): Define<Shape> {
  return identity as Define<Shape>;
}
