// A Wrapper keeps the type parameters and `this` of a function that has properties and one signature.
import { expectTypeOf } from 'expect-type';
import type { Wrapper, WrapperWith } from 'inferkit';

declare const trace: Wrapper, memoize: WrapperWith<{ clear(): void }>;
declare function first<T>(items: T[]): T;
declare const year: { (this: Date): number; label: string };

expectTypeOf(trace(Object.assign(first, { label: 'first' }))([1])).toEqualTypeOf<number>();
expectTypeOf(trace(memoize(first))([1])).toEqualTypeOf<number>();
