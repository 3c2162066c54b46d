// A const type parameter should keep literals under a mutable array constraint.
// Reported at https://github.com/microsoft/TypeScript/issues/51931
import { expectTypeOf } from 'expect-type';
import type { Writable } from 'inferkit';

declare function row<const T extends readonly unknown[]>(...cells: T): Writable<T>;

const cells = row('id', 7);
expectTypeOf(cells).toEqualTypeOf<['id', 7]>();
