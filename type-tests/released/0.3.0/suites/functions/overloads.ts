import { expectTypeOf } from 'expect-type';
import type { OverloadParameters, Overloads } from 'inferkit';

import type { Seek } from './samples.js';

expectTypeOf<Overloads<Seek>>().toEqualTypeOf<
  ((mark: string) => boolean) | ((line: number, column?: number) => Date) | ((...marks: Date[]) => void)
>();
expectTypeOf<Overloads<() => 1>>().toEqualTypeOf<() => 1>();
expectTypeOf<Overloads<(this: Date) => 1>>().toEqualTypeOf<(this: Date) => 1>();
expectTypeOf<Overloads<(() => 1) & ((a: 1) => 2)>>().toEqualTypeOf<(() => 1) | ((a: 1) => 2)>();
expectTypeOf<Overloads<(() => 1) | ((a: 1) => 2) | undefined>>().toEqualTypeOf<(() => 1) | ((a: 1) => 2)>();
expectTypeOf<Overloads<(value: unknown) => value is 1>>().toEqualTypeOf<(value: unknown) => boolean>();

// A generic signature is erased, and hides none before it.
type Mixed = { (a: 1): 1; <T extends string>(a: T): T[]; <T>(a: T, b: T): T extends 1 ? 1 : 2 };
expectTypeOf<Overloads<Mixed>>().toEqualTypeOf<
  ((a: 1) => 1) | ((a: string) => string[]) | ((a: unknown, b: unknown) => 2)
>();

expectTypeOf<Overloads<any>>().toEqualTypeOf<(...args: any[]) => any>();
expectTypeOf<Overloads<never>>().toBeNever();
expectTypeOf<Overloads<unknown>>().toBeNever();
expectTypeOf<Overloads<new () => 1>>().toBeNever();

expectTypeOf<OverloadParameters<Seek>>().toEqualTypeOf<
  [string] | [line: number, column?: number | undefined] | Date[]
>();
expectTypeOf<OverloadParameters<{ (a: 1): 1; (...args: any[]): 2 }>>().toEqualTypeOf<[1] | any[]>();
expectTypeOf<OverloadParameters<{ (a: 1): 1; (...args: never): 2; (): 3 }>>().toEqualTypeOf<[1] | []>();
expectTypeOf<OverloadParameters<(...args: unknown[]) => unknown>>().toEqualTypeOf<unknown[]>();
expectTypeOf<OverloadParameters<any>>().toEqualTypeOf<any[]>();
expectTypeOf<OverloadParameters<never>>().toBeNever();

type Api = { readonly get?: { (a: 1): 1; (a: 2): 2 } };
expectTypeOf<{ [Name in keyof Api]-?: OverloadParameters<Api[Name]> }>().toEqualTypeOf<{
  readonly get: [1] | [2];
}>();

declare function call<F extends Function>(target: F, ...args: OverloadParameters<F>): void;
export function generically<T, F extends Function>(
  value: T,
  own: { (a: T): 1; (a: T, b: T): 2 },
  other: F,
  args: OverloadParameters<F>,
) {
  call(own, value, value);
  call(other, ...args);
}
