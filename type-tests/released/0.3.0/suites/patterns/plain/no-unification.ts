// A wrapper that takes a function apart erases it.
import { expectTypeOf } from 'expect-type';

declare function memoize<F extends (...args: any[]) => any>(
  wrapped: F,
): (...args: Parameters<F>) => ReturnType<F>;
declare function nameOf<T extends { name: string }>(item: T): T['name'];
expectTypeOf(memoize(nameOf)({ name: 'a' as const })).toEqualTypeOf<string>();

// A type that appears only in a constraint is not inferred.
declare function head<Item, List extends Item[]>(items: List): Item;
expectTypeOf(head([1, 2])).toBeUnknown();

// A return annotation does not reach back through a chain.
interface PairBuilder<Left, Right> {
  build(left: Left): [Left, Right];
  map<Next>(change: (right: Right) => Next): PairBuilder<Left, Next>;
}
declare function pairOf<Left, Right>(right: Right): PairBuilder<Left, Right>;
export const direct: PairBuilder<string, number> = pairOf(3);
