import type { CompileError } from '../checks/compile-error.js';
import type { IsLiteral } from '../checks/is-literal.js';
import type { Signature, Signatures } from '../inference/signatures.js';

/** Taken out of a tuple, so that an error prints the message and not this name. */
export type TooManyOverloads = [CompileError<'at most 64 overloads can be read: split the function type'>][0];

type IsOneLiteral<T, Whole = T> = T extends undefined
  ? never
  : [Whole] extends [T | undefined]
    ? 0 extends 1 & T
      ? false
      : T extends null
        ? true
        : IsLiteral<T>
    : false;

type LiteralParameters<Args> = Args extends unknown
  ? { [Position in keyof Args]: IsOneLiteral<Args[Position]> }[number & keyof Args]
  : never;

/** A call tries the signatures that have a literal parameter before all others. */
type LiteralsFirst<List, Literal extends unknown[] = [], Others extends unknown[] = []> = List extends [
  infer First extends Signature,
  ...infer Rest,
]
  ? true extends LiteralParameters<First[1]>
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
