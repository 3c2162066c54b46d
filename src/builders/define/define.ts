import type { DefineSignature } from './signature.js';
import { identity } from '../shared/identity.js';
import type { TwoCalls } from '../shared/two-calls.js';

/**
 * The builder that `define` returns.
 *
 * @typeParam Shape - The type that a value has to fit.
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
export interface Define<in out Shape> extends DefineSignature<Shape> {}

/** Makes a builder. Call this with no value, and pass the value to the builder that it returns. */
export function define<Shape>(value: TwoCalls<'define<Shape>()(value)'>): Define<Shape>;
/**
 * Use it to check a value against a type and keep its literal types and keys. It makes a builder, which
 * hands back its argument. Callbacks and `this` are typed from the shape, as with `satisfies`, and unknown
 * keys are rejected as by `Exactly`: also in variables, spreads and callback results, where `satisfies`
 * does not look.
 *
 * Before TypeScript 5.4, a generic function in the value takes the shape's parameter types.
 *
 * @typeParam Shape - The type that a value has to fit.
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
 * // @ts-expect-error unknown key cache.privat: correct its spelling or remove it
 * defineRoute({ path: '/users', cache });
 * ```
 */
export function define<Shape>(): Define<Shape>;
export function define(): unknown {
  return identity;
}
