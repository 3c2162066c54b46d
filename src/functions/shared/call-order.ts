import type { IsAny } from '../../internal/tell-kinds/is-any.js';
import type { SurelyExtends } from '../../internal/never-waits/is-unresolved.js';
import type { Unaliased } from '../../internal/generic-view/unaliased.js';
import type { UnlessUnion } from '../../internal/take-apart/unless-union.js';
import type { CompileError } from '../../checks/compile-error.js';
import type { IsLiteral } from '../../checks/is-literal.js';
import type { Signature, Signatures } from '../../internal/read-overloads/signatures.js';

export type TooManyOverloads = Unaliased<
  CompileError<'at most 64 overloads can be read: split the function type'>
>;

type IsLiteralOrNull<T> = T extends null ? true : IsLiteral<T>;

type IsOneLiteral<T> = IsAny<T> extends true ? false : IsLiteralOrNull<UnlessUnion<T>>;

/** An optional parameter counts, without its `undefined`; the elements of a rest parameter do not. */
type LiteralParameters<Args, Position> = Position extends keyof Args
  ? IsOneLiteral<Args extends Record<Position, unknown> ? Args[Position] : Exclude<Args[Position], undefined>>
  : never;

/** A call tries the signatures that have a literal parameter before all others. A type parameter is never one. */
type LiteralsFirst<List, Literal extends unknown[] = [], Others extends unknown[] = []> = List extends [
  infer First extends Signature,
  ...infer Rest,
]
  ? SurelyExtends<true, LiteralParameters<First[1], `${number}` & keyof First[1]>, First> extends true
    ? LiteralsFirst<Rest, [...Literal, First], Others>
    : LiteralsFirst<Rest, Literal, [...Others, First]>
  : List extends false
    ? false
    : [...Literal, ...Others];

/** The signatures of `F` in the order that a call tries them, or `false` if there are too many. */
export type CallOrder<F> = F extends unknown ? LiteralsFirst<Signatures<F>> : never;

/** The first signature that takes `Args`, or `never`. */
export type FirstMatch<List, Args> = List extends [infer First extends Signature, ...infer Rest]
  ? [Args] extends [First[1]]
    ? First
    : FirstMatch<Rest, Args>
  : never;

/** The result of a signature that `FirstMatch` found. */
export type ResultOr<Match, Otherwise> = [Match] extends [never] ? Otherwise : Match[2 & keyof Match];
