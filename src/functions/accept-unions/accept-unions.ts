import type { IsUnresolved } from '../../internal/never-waits/is-unresolved.js';
import type { UnionCall } from './union-call.js';

/** `filter` reads a predicate from the last signature. The type parameter keeps this from being dropped as a repeat. */
type LastGuard<F> = F extends (value: infer Input, ...rest: infer Rest) => unknown
  ? F extends (value: any, ...rest: any) => value is infer Proven
    ? <_Repeated>(value: Input | Proven, ...rest: Rest) => value is Proven
    : unknown
  : unknown;

/** The compiler writes a waiting `LastGuard` into a declaration without its predicate, so a caller's own `F` gets none. */
type TakingUnions<F, Role> =
  IsUnresolved<F, Role> extends true ? F & UnionCall<F> : F & UnionCall<F> & LastGuard<F>;

/**
 * Use it when a union argument gets "No overload matches this call" although each member would match. It
 * hands back the function, typed to also take union arguments when every combination of their members
 * matches some overload. The result is the union of what those overloads return.
 *
 * Calls that compiled before are unchanged. In a union call, the type parameters of a generic overload are
 * replaced by their constraints, and an inline callback needs annotations. A value of a type parameter,
 * `T extends string | number`, has to be assigned to a variable of the union type first.
 *
 * @typeParam F - The type of the function.
 * @typeParam Role - Leave it out. It tells a call from the signature itself.
 * @param overloaded - The function, which is handed back as it is.
 * @example
 * ```ts
 * import { acceptUnions } from 'inferkit';
 *
 * declare function measure(value: string): number;
 * declare function measure(value: Date): bigint;
 * declare const either: string | Date;
 *
 * const size = acceptUnions(measure)(either);
 * //    ^? const size: number | bigint
 * // @ts-expect-error no overload takes some combination of these arguments
 * acceptUnions(measure)(Math.random() > 0.5 ? 'a' : 1);
 * ```
 */
export function acceptUnions<F extends Function, Role extends never = never>(
  overloaded: F,
): TakingUnions<F, Role> {
  return overloaded as TakingUnions<F, Role>;
}
