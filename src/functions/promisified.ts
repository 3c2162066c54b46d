import type { KeepingName } from '../internal/generic-view/keeping-name.js';
import type { CompileError } from '../checks/compile-error.js';
import type { IsAny } from '../internal/tell-kinds/is-any.js';
import type { Overloaded } from '../internal/read-overloads/overloaded.js';
import type { Signature } from '../internal/read-overloads/signatures.js';
import type { Top } from '../internal/tell-kinds/top.js';
import type { Unaliased } from '../internal/generic-view/unaliased.js';
import type { CallOrder, TooManyOverloads } from './shared/call-order.js';

type NoCallback = Unaliased<
  CompileError<'the last parameter must be a callback whose first parameter is the error'>
>;

/** The parameters before the last, and the last, which may be optional. */
type SplitLast<Args extends unknown[]> = Args extends [...infer Earlier, infer Last]
  ? [Earlier, Last]
  : number extends Args['length']
    ? never
    : Required<Args> extends [...unknown[], infer Last]
      ? Args extends [...infer Earlier, unknown?]
        ? [Earlier, Last]
        : never
      : never;

/** An error is an object or may be absent. A string counts too if a value follows it, as in `(error: string, value: T)`. */
type IsErrorFirst<Args extends unknown[]> = Args extends []
  ? true
  : Top extends Args[0]
    ? true
    : [Extract<Args[0], object | null | undefined | (Args extends [unknown?] ? never : string)>] extends [
          never,
        ]
      ? false
      : true;

/** In a union of argument lists, the one for a failure has no value. */
type ValueArgument<Args extends unknown[], All extends unknown[] = Args> = Args extends [unknown?]
  ? [All] extends [[unknown?]]
    ? void
    : never
  : Args[1];

type PromiseOfValue<Callback> = Callback extends (...args: infer Args) => unknown
  ? true extends IsErrorFirst<Args>
    ? Promise<Awaited<ValueArgument<Args>>>
    : never
  : never;

/** The signature that returns a promise, in a list. That is empty if the last parameter is no error-first callback. */
type Converted<Self, Split> = [Split] extends [never]
  ? []
  : [Split] extends [[infer Earlier, infer Callback]]
    ? [PromiseOfValue<Callback>] extends [never]
      ? []
      : [[Self, Earlier, PromiseOfValue<Callback>]]
    : [];

type ConvertAll<List, Done extends unknown[] = []> = List extends [
  infer First extends Signature,
  ...infer Rest,
]
  ? ConvertAll<Rest, [...Done, ...Converted<First[0], SplitLast<First[1]>>]>
  : List extends false
    ? TooManyOverloads
    : Done extends []
      ? NoCallback
      : Overloaded<Done>;

/**
 * Use it for the result of a `promisify`, which otherwise keeps one overload. Each overload of `F` whose
 * last parameter is a callback, with the error first, becomes one that returns a promise of the callback's
 * second argument. Other overloads are left out, and if none is left the result is a `CompileError`. The
 * type parameters of a generic overload are replaced by their constraints. `undefined` and `null` stay as
 * they are, so an optional method stays optional.
 *
 * It reads the signatures only. Node's `util.promisify` gives a few functions, such as `exec`, a result of
 * their own.
 *
 * @typeParam F - The type of the function.
 * @example
 * ```ts
 * import type { Promisified } from 'inferkit';
 *
 * type Done<Value> = (error: Error | null, value: Value) => void;
 * declare function load(path: string, done: Done<number[]>): void;
 * declare function load(path: string, encoding: 'utf8', done: Done<string>): void;
 * declare function promisify<F extends Function>(run: F): Promisified<F>;
 *
 * const bytes = promisify(load)('notes.txt');
 * //    ^? const bytes: Promise<number[]>
 * // @ts-expect-error '"hex"' is not assignable
 * promisify(load)('notes.txt', 'hex');
 * ```
 */
export type Promisified<F> = KeepingName<
  IsAny<F> extends true
    ? (...args: any[]) => Promise<any>
    : F extends Function
      ? ConvertAll<CallOrder<F>>
      : F extends null | undefined
        ? F
        : NoCallback
>;
