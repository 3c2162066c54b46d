/**
 * `Fingerprint<A>` is assignable to `FingerprintOf<B>` only when the two types are identical, because that
 * is how the compiler relates deferred conditionals. There are two aliases since two uses of one would
 * be compared by their arguments, which lets types that differ in optional members through.
 */
export type Fingerprint<T> = <Probe>() => Probe extends T ? 1 : 2;
export type FingerprintOf<T> = <Probe>() => Probe extends T ? 1 : 2;

type Probing<T> = (value: T) => false;

type SecondLastResult<F> = F extends Function | { (...args: never): infer Result; (...args: never): unknown }
  ? Result
  : never;

/**
 * Whether `A` and `B` are identical, with an answer even when they hold type parameters, where a
 * fingerprint would wait. An intersection drops a repeated signature, so `true` is second to last only if
 * `A` is `B`.
 *
 * The answer waits for `After`, which is any type that is generic where this is written and known where it
 * is used. Without it the compiler would answer at once, for the type parameters `A` and `B` themselves.
 */
export type IsIdentical<A, B, After> = [After] extends [unknown]
  ? SecondLastResult<[(() => true) & Probing<A> & Probing<B>][[After] extends [unknown] ? 0 : never]>
  : never;
