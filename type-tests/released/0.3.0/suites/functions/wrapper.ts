import { expectTypeOf } from 'expect-type';
import type { Wrapper, WrapperWith } from 'inferkit';

import { list, type Seek } from './samples.js';

declare const wrap: Wrapper, wrapWith: WrapperWith<{ clear(): void }>;
declare const seek: Seek, anything: any, mystery: unknown, either: (() => 1) | (() => 2);
declare const mixed: { <T extends string>(value: T): T[]; <T>(value: T, count: number): Set<T> };
declare const versioned: { <T extends string>(value: T): T[]; version: number };
declare const both: { (value: string): 1; (value: number): 2; version: number };

expectTypeOf(wrap(seek)).toEqualTypeOf<Seek>();
expectTypeOf(wrap(mixed)('a' as const)).toEqualTypeOf<'a'[]>();
expectTypeOf(wrap(mixed)(new Date(), 1)).toEqualTypeOf<Set<Date>>();
expectTypeOf(wrap((value: unknown): value is 1 => value === 1)).toEqualTypeOf<
  (value: unknown) => value is 1
>();
expectTypeOf(wrap((count = 1) => count)).toEqualTypeOf<(count?: number) => number>();
expectTypeOf(wrap(either)).toEqualTypeOf<typeof either>();
expectTypeOf(wrap(anything)).toBeAny();

// Own properties are not copied.
expectTypeOf(wrap(versioned)('a' as const)).toEqualTypeOf<'a'[]>();
expectTypeOf(versioned.version).toEqualTypeOf<number>();
expectTypeOf(wrap(both)('a')).toEqualTypeOf<1>();
expectTypeOf(wrap(both)(1)).toEqualTypeOf<2>();

expectTypeOf(wrapWith(list)(new Date())).toEqualTypeOf<Date[]>();
expectTypeOf(wrapWith(seek)('top')).toEqualTypeOf<boolean>();
expectTypeOf(wrapWith(both).clear).toEqualTypeOf<() => void>();
expectTypeOf(wrapWith(wrapWith(list))(new Date())).toEqualTypeOf<Date[]>();
expectTypeOf(wrapWith(wrap(versioned))('a' as const)).toEqualTypeOf<'a'[]>();

// An implementation needs no cast.
export const once: Wrapper =
  <Args extends unknown[], Result>(run: (...args: Args) => Result) =>
  (...args: Args) =>
    run(...args);
const wrapping = (run: Function) =>
  Object.assign((...args: unknown[]): unknown => run(...args), { clear() {} });
wrapping satisfies Wrapper & WrapperWith<{ clear(): void }>;

export function generically<T, F extends (value: T) => string>(
  value: T,
  own: (value: T) => T,
  other: F,
): [T, string] {
  wrapWith(other).clear();
  return [wrap(own)(value), wrap(other)(value)];
}

// Properties cost a function with one signature nothing, and assigned ones cost no function anything.
declare const labelled: { <T>(this: Date, value: T): T[]; label: string },
  isDay: { (value: unknown): value is Date; label: string };
expectTypeOf(Object.assign(new Date(), { run: wrap(labelled) }).run('a' as const)).toEqualTypeOf<'a'[]>();
expectTypeOf([new Date(), 1].filter(wrapWith(isDay))).toEqualTypeOf<Date[]>();
expectTypeOf(wrapWith(versioned)('a' as const)).toEqualTypeOf<'a'[]>();
expectTypeOf(wrap(Object.assign(mixed, { version: 1 }))).toEqualTypeOf<typeof mixed>();
