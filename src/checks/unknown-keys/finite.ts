import type { Primitive } from '../../internal/tell-kinds/primitive.js';

/** Only an object literal type fits the index signature: classes and interfaces do not. */
interface DataOf<Inner> {
  [key: string]: Inner;
}
interface Returning<Inner> {
  (...args: any): Inner;
}

// Interfaces, because TypeScript 5.0 runs out of depth on a dozen nested type literals.
type Around<Inner> = Primitive | DataOf<Inner> | Returning<Inner> | ReadonlyArray<Inner> | Promise<Inner>;
type FourAround<Inner> = Around<Around<Around<Around<Inner>>>>;

type Four = FourAround<never>;
type Eight = FourAround<Four>;

/**
 * Written-out data and callbacks that end within 12 levels. Assignability to it costs few instantiations,
 * and the compiler gives up at the first path that goes deeper, so it is safe on a type that never ends.
 */
export type Shallow = FourAround<Eight>;

/** The same, to 24 levels. */
export type Finite = FourAround<FourAround<FourAround<Shallow>>>;

type DataAround<Inner> = Primitive | Function | DataOf<Inner> | ReadonlyArray<Inner> | Promise<Inner>;
type FourDataAround<Inner> = DataAround<DataAround<DataAround<DataAround<Inner>>>>;

/**
 * `Shallow`, without asking what a function returns. Asked during a call, the compiler checks the body of
 * an untyped method too early, while `this` has no type from the context.
 */
export type ShallowData = FourDataAround<FourDataAround<FourDataAround<never>>>;
