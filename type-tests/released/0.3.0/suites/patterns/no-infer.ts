// NoInfer keeps `null` out of T and lets generic code through. The well-known one-line shims each fail some of this.
import { expectTypeOf } from 'expect-type';
import type { NoInfer } from 'inferkit';

declare const text: string;
declare function bare<T>(source: T, other: NoInfer<T>): T;
declare function optional<T>(source: T, other: NoInfer<T | undefined>): T;

export function forwards<T>(value: T): T {
  return bare(value, value);
}
export function reads<T extends { id: number }>(value: NoInfer<T>): T {
  value.id.toFixed();
  return value;
}
export function returns<T>(value: T): NoInfer<T> {
  return value;
}

expectTypeOf<NoInfer<never>>().toBeNever();
expectTypeOf<NoInfer<any>>().toBeAny();
expectTypeOf<NoInfer<unknown>>().toBeUnknown();
