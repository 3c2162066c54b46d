import type { KeepingName } from '../internal/generic-view/keeping-name.js';
import type { IsAny } from '../internal/tell-kinds/is-any.js';
import type { Signature, Signatures } from '../internal/read-overloads/signatures.js';
import type { CallOrder, FirstMatch, ResultOr, TooManyOverloads } from './shared/call-order.js';

type AnyAs<Args, Replacement> = {
  -readonly [Position in keyof Args]: IsAny<Args[Position]> extends true ? Replacement : Args[Position];
};

/**
 * A call first looks for a signature that takes an `any` argument as `unknown`, and then for any signature
 * that fits. In the second try `never` stands for `any`, which against a rest parameter would excuse the
 * other arguments too.
 */
type Resolve<List, Args> = Args extends readonly unknown[]
  ? ResultOr<FirstMatch<List, AnyAs<Args, unknown>>, ResultOr<FirstMatch<List, AnyAs<Args, never>>, never>>
  : never;

/**
 * What `F` returns when it is called with `Args`, or `never` if no overload takes them. Without `Args`
 * it is the union of what all overloads return. The notes on `Overloads` apply.
 *
 * As in a call, the first match wins, and signatures with a literal parameter are tried first. Where
 * several overloads match, a real call may choose another one in three cases:
 *
 * - The overloads come from two declarations of one interface. A call tries the later declaration first.
 * - The literal is written as an alias or an enum member. A call does not try that signature early.
 * - An argument lacks an optional member of one parameter type. Given `{ id: 1 }`, a call passes over
 *   `(row: { id: number; name?: string })` if a later overload takes `(row: { id: number })`.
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
