/**
 * The intersection of the parameters of a union of functions: `A & B` for `((a: A) => void) | ((b: B) =>
 * void)`. The compiler intersects what it infers from parameters. A union inside one parameter stays whole.
 */
export type IntersectParameters<Functions> = [Functions] extends [(all: infer All) => void] ? All : never;
