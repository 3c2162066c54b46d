// Signatures are shaped so that inference need not unify.
import { expectTypeOf } from 'expect-type';
import {
  typeToken,
  type Check,
  type Extends,
  type NoInfer,
  type Same,
  type TypeToken,
  type Wrapper,
} from 'inferkit';

// A wrapper keeps a function generic, constraint included.
declare const memoize: Wrapper;
declare function nameOf<T extends { name: string }>(item: T): T['name'];
expectTypeOf(memoize(nameOf)({ name: 'a' as const })).toEqualTypeOf<'a'>();

// An accumulator is decided by its seed, although the callback comes first.
declare function collect<Item, Into>(
  items: Item[],
  add: (into: NoInfer<Into>, item: Item) => void,
  seed: Into,
): Into;
expectTypeOf(collect([1, 2], (map, n) => map.set(n, n * 2), new Map<number, number>())).toEqualTypeOf<
  Map<number, number>
>();

// A type that appears only in a constraint is projected, not inferred.
declare function withNumbers<R>(read: (items: number[]) => R): R;
declare function head<List extends unknown[]>(): (items: List) => List[number];
expectTypeOf(withNumbers(head())).toEqualTypeOf<number>();

// Two lists of one length, and a size read from the second.
declare function interpolate<
  const Stops extends readonly number[],
  Paths extends readonly { curves: readonly unknown[] }[] | [],
>(stops: Stops, paths: Paths & Same<Stops['length'], Paths['length']>): Paths[number]['curves']['length'];
declare const path: { curves: [Date] };
expectTypeOf(interpolate([0, 1], [path, path])).toEqualTypeOf<1>();

// The last parameter must be the request options, whatever comes before it.
interface RequestOptions {
  signal?: unknown;
}
declare function useRequest<Args extends unknown[], R>(
  send: ((...args: Args) => R) &
    Check<Extends<Args, [...unknown[], RequestOptions]>, 'the last parameter must be the request options'>,
): R;
useRequest((id: number, options: RequestOptions) => id);

// A return annotation does not reach back through a chain, so the first call is told the type.
interface PairBuilder<Left, Right> {
  build(left: Left): [Left, Right];
  map<Next>(change: (right: Right) => Next): PairBuilder<Left, Next>;
}
declare function pairOf<Left, Right>(left: TypeToken<Left>, right: Right): PairBuilder<Left, Right>;
export const builder: PairBuilder<string, number> = pairOf(typeToken<string>(), 'abc').map(
  (text) => text.length,
);
