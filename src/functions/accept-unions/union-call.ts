import type { CompileError } from '../../checks/compile-error.js';
import type { UnknownPaths } from '../../checks/unknown-keys/search.js';
import type { IntersectParameters } from '../../internal/take-apart/intersect-parameters.js';
import type { IsAny } from '../../internal/tell-kinds/is-any.js';
import type { IfResolved } from '../../internal/never-waits/is-unresolved.js';
import type { KeyWhileGeneric } from '../../internal/generic-view/key-while-generic.js';
import type { NotInferredFrom } from '../../internal/hide-from-inference/not-inferred-from.js';
import type { Signature } from '../../internal/read-overloads/signatures.js';
import type { Top } from '../../internal/tell-kinds/top.js';
import type { Unaliased } from '../../internal/generic-view/unaliased.js';
import type { UnlessUnion } from '../../internal/take-apart/unless-union.js';
import type { CallOrder, FirstMatch, TooManyOverloads } from '../shared/call-order.js';
import type { Dispatch } from './dispatch.js';
import type { OverloadParameters } from '../overloads.js';

/** The declared types of one parameter that lack a key of its argument. */
type TypesLackingAKey<Reached, Position, Argument> = Reached extends Signature
  ? [UnknownPaths<Argument, Reached[1][Position extends keyof Reached[1] ? Position : number]>] extends [
      never,
    ]
    ? never
    : Reached[1][Position extends keyof Reached[1] ? Position : number]
  : never;

/** Against the declared type the compiler looks for excess keys in a literal, as it does in a single call. */
type AsDeclared<Args, Reached> = {
  [Position in keyof Args]: [TypesLackingAKey<Reached, Position, UnlessUnion<Args[Position]>>] extends [never]
    ? Args[Position]
    : TypesLackingAKey<Reached, Position, UnlessUnion<Args[Position]>>;
};

/** A call that one overload takes whole is left to that overload, which may be generic. */
type CheckedArguments<List, Args> = List extends false
  ? Args & TooManyOverloads
  : [FirstMatch<List, Args>] extends [never]
    ? false extends Dispatch<List, Args>
      ? Args & CompileError<'no overload takes some combination of these arguments: narrow them first', Args>
      : AsDeclared<Args, Dispatch<List, Args>>
    : Args &
        CompileError<
          'these arguments do not fit the overload that they select: call the function itself to see why',
          Args
        >;

type UnknownArguments = Unaliased<
  CompileError<'the function and the number of arguments must be known: call it outside the generic function'>
>;

type GenericArgument = Unaliased<
  CompileError<'an argument is of a type parameter: assign it to a variable of the union type first'>
>;

/** `Args` is `any` when the function is passed as a callback, which is for its own overloads to decide. */
type UnionArguments<F, Args, Use> = {
  generic: Args & UnknownArguments;
  [resolved: number]: IsAny<Args> extends true
    ? [never]
    : IfResolved<CheckedArguments<CallOrder<F>, Args>, Args & GenericArgument, Use>;
}[KeyWhileGeneric<F | Args>];

/** The `this` that suits every overload that is reached. */
type ThisFor<Reached> = IntersectParameters<Reached extends Signature ? (self: Reached[0]) => void : never>;

type ResultFor<Reached> = Reached extends Signature ? Reached[2] : never;

type ReachedBy<F, Args> = IsAny<Args> extends true ? [unknown, [], unknown] : Dispatch<CallOrder<F>, Args>;

/** `unknown` is spelt out, since in a union it would swallow the literal types. */
type EveryParameter<Args> = Args extends unknown[]
  ? { [Position in keyof Args]: Top extends Args[Position] ? {} | null | undefined : Args[Position] }[number]
  : never;

/**
 * The signature that `acceptUnions` adds after the overloads of `F`.
 *
 * @typeParam F - The type of the overloaded function.
 * @example
 * ```ts
 * import type { UnionCall } from 'inferkit';
 *
 * interface Measure {
 *   (value: string): number;
 *   (value: Date): number;
 * }
 * declare const measure: Measure & UnionCall<Measure>;
 * declare const either: string | Date;
 *
 * const size = measure(either);
 * //    ^? const size: number
 * ```
 */
export interface UnionCall<F> {
  // Constraining to the declared parameter types keeps literal arguments literal.
  /** Calls the function with arguments that are unions, if an overload takes every combination of them. */
  <Args extends EveryParameter<OverloadParameters<F>>[], Use extends 'inferring' = never>(
    this: {
      generic: unknown;
      [resolved: number]: IfResolved<ThisFor<ReachedBy<F, Args>>, unknown, Use>;
    }[KeyWhileGeneric<F | Args>],
    ...args: [Args] extends [unknown] ? UnionArguments<F, Args, Use> : Args & UnknownArguments
  ): ResultFor<ReachedBy<F, Args>>;
}

type LastSignature<F> = F extends (this: infer Self, ...args: infer Args) => infer Result
  ? [Self, Args, Result]
  : [unknown, never, unknown];

type IfInferring<Use, Part, Otherwise> = [Use] extends [never]
  ? Otherwise
  : IsAny<Use> extends true
    ? Otherwise
    : Part;

// Inference from a function's type reads only its last signature, so without this one `list.map(accepting)`
// would infer from the union signature. This repeats the last signature of `F`. `Use` is 'inferring' there,
// but `never` in a call and `any` in an assignment, where the signature then fits nothing.
// It is a second declaration because a call tries that first, and reports the error of the one above. Both
// have the same type parameters, or an implementation's parameters would get no type.
export interface UnionCall<F> {
  <_Args extends EveryParameter<OverloadParameters<F>>[], Use extends 'inferring' = never>(
    this: IfInferring<Use, LastSignature<F>[0], unknown>,
    ...args: NotInferredFrom<IfInferring<Use, LastSignature<F>[1], [never]>>
  ): NotInferredFrom<IfInferring<Use, LastSignature<F>[2], unknown>>;
}
