// before: 5.3
// A mutable constraint undoes `const`.
import { expectTypeOf } from 'expect-type';

declare function row<const Cells extends unknown[]>(cells: Cells): Cells;

const cells = row(['id', 7]);
expectTypeOf(cells).toEqualTypeOf<unknown[]>();
