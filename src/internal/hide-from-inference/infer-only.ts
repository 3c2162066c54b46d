/**
 * `Checked`, but the compiler also infers from the argument as if the type were `Site`. While `T` is
 * still being inferred the conditional is deferred, and the compiler infers to both of its branches.
 */
export type InferAs<T, Site, Checked> = [T] extends [unknown] ? Checked : Site;

/** Infers from the argument as if the type were `Site`, and demands nothing of it. */
export type InferOnly<T, Site = T> = [T] extends [unknown] ? unknown : Site;
