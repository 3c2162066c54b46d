// Duplicates in a literal list should be a readable compile error.
// Reported at https://github.com/samchon/typia/issues/2370
import { expectTypeOf } from 'expect-type';
import type { Unique } from 'inferkit';

declare function columns<S extends string, L extends readonly S[] | []>(names: L & Unique<L>): Readonly<L>;

expectTypeOf(columns(['sku', 'qty'])).toEqualTypeOf<readonly ['sku', 'qty']>();
