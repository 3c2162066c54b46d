// The compiler reduces `[a, b]` and `test ? a : b` to their common supertype before any signature sees them.
import { expectTypeOf } from 'expect-type';
import type { Exactly } from 'inferkit';

interface Options {
  port: number;
  host?: string;
}
declare function connect<T extends Options>(options: Exactly<T, Options>): void;
declare function connectAll<T extends Options[]>(all: Exactly<T, Options[]>): void;
declare const fine: { port: number }, misspelt: { port: number; hots: string }, test: boolean;

expectTypeOf(test ? fine : misspelt).toEqualTypeOf<{ port: number }>();
connect(test ? fine : misspelt);
connectAll([fine, misspelt]);
// @ts-expect-error checked by itself, the key is found
connect(misspelt);
