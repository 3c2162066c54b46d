import type { CompileError } from '../checks/compile-error.js';
import type { CallOnly, OwnKeys, WithoutAssigned } from '../internal/read-overloads/call-only.js';
import type { IsUnresolved } from '../internal/never-waits/is-unresolved.js';
import type { ChosenKeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';
import type { MustBeCallable } from '../internal/never-waits/must-be-callable.js';
import type { Overloaded } from '../internal/read-overloads/overloaded.js';
import type { Signatures } from '../internal/read-overloads/signatures.js';
import type { Top } from '../internal/tell-kinds/top.js';
import type { Unaliased } from '../internal/generic-view/unaliased.js';
import type { CallOrder, TooManyOverloads } from './shared/call-order.js';

/** `Function` is what `F` is on the first pass over an inline callback, so it has to pass. */
type Wrappable<F, Role> = MustBeCallable<F, Role, Function extends F ? unknown : NotCallable>;

/** For a last overload that never matches. Only the last overload that was tried is reported. */
type NotCallable = Unaliased<
  CompileError<'only a callable function can be wrapped: pass a function that calls new'>
>;

type CopiedOverloads<List> = List extends false ? TooManyOverloads : Overloaded<List>;

/** `F` itself where that claims no more than a wrapper has. */
type WithoutProperties<F> = 0 extends 1 & F
  ? F
  : [OwnKeys<F>] extends [never]
    ? F
    : CallOnly<F, CopiedOverloads<CallOrder<F>>>;

/** Generic code goes by the constraint of `F`, which is what a conditional on a bare `F` is judged by. */
type KindOf<F> = F extends unknown ? ([OwnKeys<F>] extends [never] ? 'plain' : 'withProperties') : never;

// The branch that is never taken lets the place where the result goes type an inline function.
/**
 * What a `Wrapper` returns for `F`: a function that is called in the same ways, and has none of its
 * properties. It shows in the declaration of a generic function that wraps its argument. There it is an
 * `F`, unless the constraint of `F` has properties.
 *
 * @typeParam F - The type of the function that is wrapped.
 * @example
 * ```ts
 * import type { Wrapped, Wrapper } from 'inferkit';
 *
 * declare const memoize: Wrapper;
 * const cached = <F extends (...args: any[]) => any>(run: F): Wrapped<F> => memoize(run);
 *
 * const price = cached((id: number) => id * 2);
 * //    ^? const price: (id: number) => number
 * ```
 */
export type Wrapped<F> = [F] extends [unknown]
  ? {
      plain: F;
      withProperties: F extends unknown ? WithoutProperties<F> : never;
      [resolved: number]: WithoutProperties<F>;
    }[ChosenKeyWhileGeneric<F, KindOf<F>>]
  : F;

/**
 * `never` for a generic function with properties, which the next overload types better: there the compiler
 * carries the type parameters over to a plain function type. It would lose a `this`, so a function that
 * declares one stays here.
 */
type UnlessCarriedOver<F> = [OwnKeys<F>] extends [never]
  ? unknown
  : [OwnKeys<WithoutAssigned<F>>] extends [never]
    ? unknown
    : [Signatures<F>, F] extends [[[infer Self, unknown, unknown]], Wrapped<F>]
      ? [Top, () => never] extends [Self, Wrapped<F>]
        ? [Extract<Wrapped<F>, () => never>] extends [never]
          ? unknown
          : never
        : unknown
      : unknown;

/**
 * The type of a function that wraps another without changing how it is called: memoize, once, trace. Put
 * it on the wrapper that you have. The result keeps type parameters, their constraints, `this` and
 * overloads, and does not claim the input's own properties.
 *
 * @example
 * ```ts
 * import type { Wrapper } from 'inferkit';
 *
 * declare const memoize: Wrapper;
 * declare function first<T>(items: T[]): T;
 *
 * const day = memoize(first)([new Date()]);
 * //    ^? const day: Date
 * // @ts-expect-error Property 'label' does not exist
 * memoize(Object.assign(first, { label: 'first' })).label;
 * ```
 */
export interface Wrapper {
  // `Function` has no call signature to instantiate a generic argument against, so `F` stays generic.
  // `Role` has no default: with one, `get('/', wrap((request) => …))` would leave `request` untyped. So a
  // call with one type argument has an overload of its own.
  /** Wraps a function. The result is called in the same ways, and has none of its properties. */
  <F extends Function, Role extends never>(
    wrapped: F & Wrappable<F, Role> & (IsUnresolved<F, Role> extends true ? unknown : UnlessCarriedOver<F>),
  ): Wrapped<F>;
  /** Wraps a function. The result is called in the same ways, and has none of its properties. */
  <Args extends readonly unknown[], Result>(wrapped: (...args: Args) => Result): (...args: Args) => Result;
  /** Wraps a function whose type is given. */
  <F extends Function>(wrapped: F & Wrappable<F, F> & UnlessCarriedOver<F>): Wrapped<F>;
  <F extends Function>(wrapped: F & NotCallable): Wrapped<F>;
}

/**
 * A `Wrapper` whose result also has `Members`, such as `clear()`. They replace the input's members of the
 * same name.
 *
 * @typeParam Members - What the wrapper adds to the function.
 * @example
 * ```ts
 * import type { WrapperWith } from 'inferkit';
 *
 * declare const memoize: WrapperWith<{ clear(): void }>;
 * declare function first<T>(items: T[]): T;
 *
 * const cached = memoize(first);
 * cached.clear();
 * const day = cached([new Date()]);
 * //    ^? const day: Date
 * ```
 */
export interface WrapperWith<Members> {
  /** Wraps a function. The result is called in the same ways, and has none of its properties. */
  <F extends Function, Role extends never>(wrapped: F & Wrappable<F, Role>): Wrapped<F> & Members;
  /** Wraps a function. The result is called in the same ways, and has none of its properties. */
  <Args extends readonly unknown[], Result>(
    wrapped: (...args: Args) => Result,
  ): ((...args: Args) => Result) & Members;
  /** Wraps a function whose type is given. */
  <F extends Function>(wrapped: F & Wrappable<F, F>): Wrapped<F> & Members;
  <F extends Function>(wrapped: F & NotCallable): Wrapped<F> & Members;
}
