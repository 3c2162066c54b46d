/**
 * The intersection `T` without its member `Part`, or `T` itself if it has no member identical to that.
 * When it infers to an intersection, the compiler first strikes out what both sides have.
 */
export type WithoutPart<T, Part> = T extends Part & infer Rest ? Rest : T;
