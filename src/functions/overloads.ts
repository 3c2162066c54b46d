import type { KeepingName } from '../internal/generic-view/keeping-name.js';
import type { Marker, Signature, Signatures, Start } from '../internal/read-overloads/signatures.js';
import type { ToFunction } from '../internal/read-overloads/overloaded.js';
import type { TooManyOverloads } from './shared/call-order.js';

type EachToFunction<Each> = Each extends Signature ? ToFunction<Each[0], Each[1], Each[2]> : never;

/**
 * Use it where `Parameters` and `ReturnType` see only the last overload. It is the call signatures of `F`,
 * as a union of plain function types.
 *
 * If an overload is generic, its type parameters are replaced by their constraints: `<T>(value: T) => T`
 * is read as `(value: unknown) => unknown`. A type predicate is read as `boolean`, and a type with no call
 * signature gives `never`.
 *
 * @typeParam F - The type of the function.
 * @example
 * ```ts
 * import type { Overloads } from 'inferkit';
 *
 * declare function seek(mark: string): boolean;
 * declare function seek(line: number): Date;
 *
 * type ByLine = Extract<Overloads<typeof seek>, (line: number) => unknown>;
 * //   ^? type ByLine = (line: number) => Date
 * ```
 */
export type Overloads<F> = KeepingName<
  0 extends 1 & F
    ? (...args: any[]) => any
    : F extends Function
      ? Signatures<F> extends infer List extends Signature[]
        ? EachToFunction<List[number]>
        : TooManyOverloads
      : never
>;

type ParametersOf<Each> = Each extends (...args: infer Args) => unknown ? Args : [Each];

/**
 * Most functions have at most four signatures. Reading only their parameters takes a seventh of the work of
 * `Overloads`.
 */
type QuickParameters<F> = Start & F extends
  | Function
  | {
      (...args: infer A): any;
      (...args: infer B): any;
      (...args: infer C): any;
      (...args: infer D): any;
      (...args: infer E): any;
    }
  ? A extends Marker
    ? Exclude<B | C | D | E, Marker>
    : ParametersOf<Overloads<F>>
  : never;

/**
 * The parameter lists of all the overloads of `F`, as a union of tuples. The notes on `Overloads` apply.
 *
 * @typeParam F - The type of the function.
 * @example
 * ```ts
 * import type { OverloadParameters } from 'inferkit';
 *
 * declare function seek(mark: string): boolean;
 * declare function seek(line: number, column: number): Date;
 * declare function log(...args: OverloadParameters<typeof seek>): void;
 *
 * log('top');
 * log(3, 14);
 * // @ts-expect-error is not assignable
 * log(3);
 * ```
 */
export type OverloadParameters<F> = F extends Function ? QuickParameters<F> : never;
