// Compose either rejects an inner enhancer that unwraps the result or gives the type of the nested calls.
import { expectTypeOf } from 'expect-type';
import type { Compose } from 'inferkit';

declare const compose: Compose;
declare function logged<A extends unknown[], R>(run: (...args: A) => R): (...args: A) => R;
declare function blocking<A extends unknown[], R>(run: (...args: A) => R): (...args: A) => Awaited<R>;
declare function count(): Promise<number>;

expectTypeOf(logged(blocking(count))()).toEqualTypeOf<number>();
