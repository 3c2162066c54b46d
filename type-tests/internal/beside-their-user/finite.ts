import { expectTypeOf } from 'expect-type';
import type { Finite, Shallow } from '../../../src/checks/unknown-keys/finite.js';

type Endless<T> = { next(): Endless<T[]>; other(): Endless<[T]> };
type Six<Inner> = { a: { b: [{ c: () => Promise<Inner> }] } };

expectTypeOf<Six<1>>().toExtend<Shallow>();
// @ts-expect-error an interface has no index signature
expectTypeOf<Six<Date>>().toExtend<Shallow>();

// The compiler does not take these for endless types, which it would let through.
type Fits<T, Target> = [T] extends [Target] ? true : false;
expectTypeOf<Fits<Six<Six<Six<1>>>, Shallow>>().toEqualTypeOf<false>();
expectTypeOf<Fits<Six<Six<Six<1>>>, Finite>>().toEqualTypeOf<true>();
expectTypeOf<Fits<Endless<1>, Finite>>().toEqualTypeOf<false>();
