import { expectTypeOf } from 'expect-type';
import type { Compose, Flow } from 'inferkit';

import { box, list, next, nineteen, show } from './samples.js';

declare const flow: Flow, anything: any, mystery: unknown;

expectTypeOf(flow()(new Date())).toEqualTypeOf<Date>();
expectTypeOf(
  flow(
    (a: number, b?: 1) => a + (b ?? 0),
    (sum) => sum.toFixed(),
  ),
).toEqualTypeOf<(a: number, b?: 1) => string>();
expectTypeOf(flow(list, box, list)(new Date())).toEqualTypeOf<{ value: Date[] }[]>();
expectTypeOf(flow(next, show)(1)).toEqualTypeOf<string>();
expectTypeOf(flow(next, anything, show)).toEqualTypeOf<(count: number) => string>();

const named = flow(<T extends { name: string }>(item: T) => item, box);
expectTypeOf(named({ name: 'a', id: 1 }).value.id).toEqualTypeOf<number>();

expectTypeOf(flow(...nineteen, show)).toEqualTypeOf<(count: number) => string>();

export const generically = <T>(make: () => T): (() => T[]) => flow(make, list);

// An implementation needs no cast.
const joined =
  (...steps: Function[]) =>
  (...args: unknown[]): unknown =>
    args;
joined satisfies Flow & Compose;
