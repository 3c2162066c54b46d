/**
 * `T`, hidden from inference while it is a type parameter. `NoInfer` would leave the built-in's wrapper
 * on object types in the result; this leaves nothing.
 */
export type Unseen<T> = [T][[T] extends [unknown] ? 0 : never];
