import type { Marker, Start } from './signatures.js';

/**
 * Whether the signature of `Copy` is the one call signature of `F`. It is not if `F` is generic, though the
 * two may be assignable both ways. An intersection drops a repeated signature, so the marker is second to
 * last in `Start & F & Copy` only if `F` and `Copy` are the same.
 */
export type HasOnlySignature<F, Copy> = Start & F & Copy extends
  Function | { (...args: infer Args): any; (...args: any): any }
  ? [Args, Marker] extends [Marker, Args]
    ? true
    : false
  : never;

/** Whether `Parameters` and `ReturnType` would lose something of `F`: type parameters, overloads or a predicate. */
export type IsGeneric<F> = F extends (...args: infer Args) => infer Result
  ? HasOnlySignature<F, (...args: Args) => Result> extends true
    ? false
    : true
  : false;
