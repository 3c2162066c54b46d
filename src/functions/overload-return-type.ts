import type { KeepingName } from '../internal/keeping-name.js';
import type { IsAny } from '../internal/is-any.js';
import type { Signature, Signatures } from '../internal/signatures.js';
import type { CallOrder, FirstMatch, ResultOr, TooManyOverloads } from './call-order.js';

type AnyAs<Args, Replacement> = {
  -readonly [Position in keyof Args]: IsAny<Args[Position]> extends true ? Replacement : Args[Position];
};

/**
 * A call first looks for a signature that takes an `any` argument as `unknown`, and then for any that fits.
 * There `never` stands in, since against a rest parameter `any` would cover for the other arguments too.
 */
type Resolve<List, Args> = Args extends readonly unknown[]
  ? ResultOr<FirstMatch<List, AnyAs<Args, unknown>>, ResultOr<FirstMatch<List, AnyAs<Args, never>>, never>>
  : never;

/**
 * What `F` returns when it is called with `Args`, or `never` if no overload takes them. Without `Args`
 * it is the union of what all overloads return. The notes on `Overloads` apply.
 *
 * As in a call, the first match wins and signatures with a literal parameter are tried first. Where
 * several overloads match, a call has three more rules, which this type does not follow. It tries the
 * later declaration of a merged interface first. It does not count a literal that is written as an alias
 * or an enum member. It prefers a signature of whose optional members the argument lacks none.
 *
 * @typeParam F - The type of the function.
 * @typeParam Args - The types of the arguments, as a tuple.
 * @example
 * ```ts
 * import type { OverloadReturnType } from 'inferkit';
 *
 * declare function seek(mark: string): boolean;
 * declare function seek(line: number, column: number): Date;
 *
 * type ByMark = OverloadReturnType<typeof seek, ['top']>;
 * //   ^? type ByMark = boolean
 * ```
 */
export type OverloadReturnType<F, Args extends readonly unknown[] = never> = KeepingName<
  0 extends 1 & F
    ? any
    : F extends Function
      ? Signatures<F> extends infer List extends Signature[]
        ? [Args] extends [never]
          ? List[number][2]
          : Resolve<CallOrder<F>, Args>
        : TooManyOverloads
      : never
>;
