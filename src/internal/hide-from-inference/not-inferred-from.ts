/**
 * `T`, hidden from inference while it is a type parameter: the index stays deferred, and the compiler
 * does not infer through a deferred index. The test is `[T] extends [unknown]` because a distributive one
 * splits `T | undefined` and leaks. Unlike the built-in `NoInfer`, it leaves no wrapper on object types.
 */
export type NotInferredFrom<T> = [T][[T] extends [unknown] ? 0 : never];
