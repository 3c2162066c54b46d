import type { Signature, Signatures } from '../internal/read-overloads/signatures.js';
import type { ToFunction } from '../internal/read-overloads/overloaded.js';
import type { Top } from '../internal/tell-kinds/top.js';

/** A signature stays a method, with a method's looser check, after it is taken out of its object. */
type ToMethod<Self, Args extends unknown[], Result> = Top extends Self
  ? { method(...args: Args): Result }['method']
  : { method(this: Self, ...args: Args): Result }['method'];

type AsMethod<F> = 0 extends 1 & F
  ? F
  : F extends Function
    ? Signatures<F> extends [infer Only extends Signature]
      ? ToFunction<Only[0], Only[1], Only[2]> extends F
        ? ToMethod<Only[0], Only[1], Only[2]>
        : F
      : F
    : F;

// `KeepingName` as a conditional, through which `F` can still be inferred.
/**
 * The function type `F` with its parameters compared both ways, as a method's are. Use it in a
 * constraint, to give untyped parameters a default type and still let callers annotate a narrower one.
 * A function that cannot be declared again without loss (generic, overloaded, a guard, or with
 * properties) stays as it is.
 *
 * @typeParam F - A function type.
 * @example
 * ```ts
 * import type { Bivariant } from 'inferkit';
 *
 * declare function command<Run extends Bivariant<(now: Date, input: unknown) => void>>(run: Run): Run;
 *
 * const rename = command((now, input: string) => {});
 * //    ^? const rename: (now: Date, input: string) => void
 * // @ts-expect-error is not assignable
 * command((now: string) => {});
 * ```
 */
export type Bivariant<F> = [AsMethod<F>] extends [unknown] ? AsMethod<F> : never;
