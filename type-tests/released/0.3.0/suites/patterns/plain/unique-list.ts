// Nothing objects to a duplicate.
import { expectTypeOf } from 'expect-type';

declare function columns<const List extends readonly string[]>(names: List): List;

const names = columns(['sku', 'qty', 'sku']);
expectTypeOf(names).toEqualTypeOf<readonly ['sku', 'qty', 'sku']>();
