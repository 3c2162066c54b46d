// A fluent builder checks what a callback returns, whether or not the callback uses its argument.
import { expectTypeOf } from 'expect-type';
import type { Check, IsNever, Not, SubsetsOf, SupersetsOf } from 'inferkit';

type Key = readonly string[];
interface Columns {
  x: 'x';
  y: 'y';
  z: 'z';
}
interface Table<Keys extends Key> {
  keys: Keys;
  addKey<K extends Key>(
    pick: (
      columns: Columns,
    ) => K &
      Check<IsNever<SubsetsOf<Keys, K>>, 'contains an existing key', SubsetsOf<Keys, K>> &
      Check<IsNever<SupersetsOf<Keys, K>>, 'is part of an existing key', SupersetsOf<Keys, K>>,
  ): Table<Keys | K>;
  partOfKey<K extends Key>(
    pick: (columns: Columns) => K & Check<Not<IsNever<SupersetsOf<Keys, K>>>, 'is not part of a key'>,
  ): K;
  coversKey<K extends Key>(
    pick: (columns: Columns) => K & Check<Not<IsNever<SubsetsOf<Keys, K>>>, 'covers no key'>,
  ): K;
}
declare const empty: Table<never>;

const table = empty.addKey((c) => [c.x, c.y]);
expectTypeOf(table.keys[0]!).toEqualTypeOf<'x' | 'y'>();
table.addKey((c) => [c.z]);
table.addKey(() => ['z' as const]);
expectTypeOf(table.partOfKey((c) => [c.x])[0]!).toEqualTypeOf<'x'>();
table.coversKey((c) => [c.x, c.y, c.z]);
