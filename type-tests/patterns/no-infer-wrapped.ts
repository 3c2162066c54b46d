// needs: 5.4
// Where the compiler has its own NoInfer, ours blocks a wrapped T too.
import type { NoInfer } from 'inferkit';

declare const text: string;
declare function inObject<T>(source: T, other: NoInfer<{ value: T }>): T;
declare function inArray<T>(source: T, other: NoInfer<T[]>): T;
// @ts-expect-error null must not widen T (strict)
inObject(text, { value: null });
// @ts-expect-error null must not widen T (strict)
inArray(text, [null]);
export function forwards<T>(value: T): T {
  inArray(value, [value]);
  return inObject(value, { value });
}
