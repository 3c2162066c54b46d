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
// @ts-expect-error a string does not fit `next`
flow(show, next);
expectTypeOf(flow(next, anything, show)).toEqualTypeOf<(count: number) => string>();
// @ts-expect-error not known to be a function
flow(next, mystery, show);

const named = flow(<T extends { name: string }>(item: T) => item, box);
expectTypeOf(named({ name: 'a', id: 1 }).value.id).toEqualTypeOf<number>();
// @ts-expect-error the constraint stays
named({ id: 1 });

expectTypeOf(flow(...nineteen, show)).toEqualTypeOf<(count: number) => string>();
// @ts-expect-error twenty-one
flow(...nineteen, next, show);

export const generically = <T>(make: () => T): (() => T[]) => flow(make, list);

// An implementation needs no cast.
const joined =
  (...steps: Function[]) =>
  (...args: unknown[]): unknown =>
    args;
joined satisfies Flow & Compose;
// @ts-expect-error it has to return a function
((...steps: Function[]) => steps) satisfies Flow;

// It can be called with no step, so an implementation cannot require one.
export const optionalFirst: Flow =
  (first?: Function) =>
  (...args: any[]) =>
    first?.(...args);
export const requiredFirst: Flow =
  // @ts-expect-error the first step may be absent
  (first: Function) =>
    (...args: any[]) =>
      first?.(...args);
