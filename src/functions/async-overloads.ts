import type { KeepingName } from '../internal/generic-view/keeping-name.js';
import type { Signature } from '../internal/read-overloads/signatures.js';
import type { Overloaded } from '../internal/read-overloads/overloaded.js';
import type { CallOrder, TooManyOverloads } from './shared/call-order.js';

type Promised<List extends Signature[]> = {
  [Position in keyof List]: [List[Position][0], List[Position][1], Promise<Awaited<List[Position][2]>>];
};

/**
 * `F` with every overload returning a promise. Use it to type a proxy, worker or RPC client from the
 * interface it stands for. The notes on `Overloads` apply.
 *
 * @typeParam F - The type of the function.
 * @example
 * ```ts
 * import type { AsyncOverloads } from 'inferkit';
 *
 * interface Files {
 *   read(path: string): number[];
 *   read(path: string, encoding: 'utf8'): string;
 * }
 * declare const remote: { [Name in keyof Files]: AsyncOverloads<Files[Name]> };
 *
 * const text = remote.read('notes.txt', 'utf8');
 * //    ^? const text: Promise<string>
 * ```
 */
export type AsyncOverloads<F> = KeepingName<
  0 extends 1 & F
    ? (...args: any[]) => Promise<any>
    : F extends Function
      ? CallOrder<F> extends infer List extends Signature[]
        ? List extends []
          ? never
          : Overloaded<Promised<List>>
        : TooManyOverloads
      : never
>;
