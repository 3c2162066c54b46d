import type { IsGeneric } from '../../internal/read-overloads/has-only-signature.js';
import type { ResultOf } from '../../internal/read-overloads/result-of.js';
import type { Top } from '../../internal/tell-kinds/top.js';
import type { CompileError } from '../../checks/compile-error.js';

type NeverReturns = (...args: any) => never;
type Identity = <T>(value: T) => T;

/**
 * Whether the enhancer adds members to the result of the function that it takes, as a Redux enhancer extends
 * the store.
 */
type AddsToResult<Inner> = Inner extends (create: infer Before) => infer After
  ? [ResultOf<Before>] extends [ResultOf<After>]
    ? false
    : true
  : false;

/** Whether the enhancer unwraps a promise and changes nothing else. The compiler takes `Awaited<R>` for an `R`. */
type Awaits<Inner> = Inner extends (create: (first: 1, second: 2) => Promise<3>) => (first: 1, second: 2) => 3
  ? true
  : false;

/** A first signature for the composition, which refuses the one kind of function that it would mistype. */
export type RefusingPromises<Inner> =
  true extends Awaits<Inner>
    ? (
        create: (...args: never) => PromiseLike<unknown>,
      ) => CompileError<'an inner function unwraps the promise: nest the calls, or use Flow'>
    : unknown;

type KeepsResult<F> = F extends (create: NeverReturns) => NeverReturns ? true : false;

/**
 * Whether `Outer` asks for one fixed result, as a higher-order component asks for an element. An inner
 * function then has no generic result to keep.
 */
type FixesResult<Outer, Creator> =
  Top extends ResultOf<Creator> ? false : KeepsResult<Outer> extends true ? false : true;

/**
 * Whether `Inner` returns the same type of function (the creator) that it takes. A generic function cannot be
 * applied in a type, so it is tried on samples. If a creator that never returns comes back as one, the result
 * was not widened or wrapped. If the identity function would do for `Inner`, the parameters were not changed.
 * That last test fails for an enhancer that adds to the result, which is allowed separately.
 */
type KeepsCreator<Outer, Inner, Creator> = Inner extends (create: Creator) => Creator
  ? KeepsResult<Inner> extends true
    ? Identity extends Inner
      ? true
      : Awaits<Inner> extends true
        ? true
        : AddsToResult<Inner>
    : Identity extends Inner
      ? FixesResult<Outer, Creator>
      : false
  : false;

type AllKeepCreator<Outer, Inner> = Outer extends (create: infer Creator extends Function) => unknown
  ? KeepsCreator<Outer, Inner, Creator>
  : false;

/**
 * Passes when `Outer` takes a function and each `Inner` hands that function's type on. The composition
 * then has the type of `Outer`, alias included, which is where Redux reads a store's extensions from.
 */
export type Enhancers<Outer, Inner> =
  false extends AllKeepCreator<Outer, Inner>
    ? CompileError<'these are not enhancers of one function type: nest the calls, or use Flow'>
    : unknown;

/**
 * `never` for plain functions, which the later overloads type better: they give the composition the
 * parameters of its innermost function.
 */
export type GenericEnhancers<Outer, Inner> =
  false extends IsGeneric<Outer | Inner> ? never : Enhancers<Outer, Inner>;

/** Passes for a function that may be left out, as any element of an array may: it returns the type that it takes. */
export type MayBeLeftOut<Step> = false extends (
  Step extends (value: infer Input) => infer Output
    ? [Identity, Output] extends [Step, Input]
      ? true
      : false
    : false
)
  ? never
  : unknown;

export type OfUnknownLength<List extends unknown[]> = number extends List['length'] ? unknown : never;
