import { expectTypeOf } from 'expect-type';
import type { Compose } from 'inferkit';

import { list, next, nineteen, show, type Six } from './samples.js';

declare const compose: Compose, mystery: unknown;

expectTypeOf(compose()(new Date())).toEqualTypeOf<Date>();
expectTypeOf(compose(list)(new Date())).toEqualTypeOf<Date[]>();
expectTypeOf(compose(list, show, next)).toEqualTypeOf<(count: number) => string[]>();
expectTypeOf(compose((text) => text.length, show)).toEqualTypeOf<(count: number) => number>();

// Generic functions that hand their input type on.
declare function reverse<T>(items: T[]): T[];
declare function head<T>(items: T[]): T;
declare function pad<T>(items: T[]): (T | null)[];
declare function swap<A, B>(pair: [A, B]): [B, A];
expectTypeOf(compose(head, reverse, reverse)([new Date()])).toEqualTypeOf<Date>();

type Decorator = <Args extends unknown[], Result>(
  run: (...args: Args) => Result,
) => (...args: Args) => Result;
declare const logged: Decorator;
declare const twenty: [...Six<Decorator>, ...Six<Decorator>, ...Six<Decorator>, Decorator, Decorator];
declare const safe: <Args extends unknown[], Result>(
  run: (...args: Args) => Result,
) => (...args: Args) => Result | undefined;
declare const flip: <A, B, Result>(run: (a: A, b: B) => Result) => (b: B, a: A) => Result;
declare const supply: <Args extends unknown[], Result>(
  run: (now: Date, ...args: Args) => Result,
) => (...args: Args) => Result;
expectTypeOf(compose(logged, logged)).toEqualTypeOf<Decorator>();
expectTypeOf(compose(safe, logged)(show)(1)).toEqualTypeOf<string | undefined>();

expectTypeOf(compose(show, ...nineteen)).toEqualTypeOf<(count: number) => string>();
expectTypeOf(compose(...twenty)).toEqualTypeOf<Decorator>();

export const generically = <T>(make: () => T): (() => T[]) => compose(list, make);

// A missing function is no function.
declare const perhaps: typeof logged | undefined;
compose(logged, logged, logged);
compose(head, reverse, reverse);

// An inner function that unwraps promises is refused only where that matters.
declare const blocking: <Args extends unknown[], Result>(
  run: (...args: Args) => Result,
) => (...args: Args) => Awaited<Result>;
declare function count(): Promise<number>;
expectTypeOf(compose(logged, blocking)(show)(1)).toEqualTypeOf<string>();

// A list of unknown length may be empty.
declare const steps: (typeof next)[], shows: (typeof show)[];
expectTypeOf(compose(...steps)).toEqualTypeOf<typeof next>();

// No step gets a `this`.
declare function sinceEpoch(this: Date, days: number): number;

// Redux's own `compose<Result>(…)` states the result, and checks nothing. `Compose` has no such overload.
declare const halve: (count: number) => number, spell: (count: number) => string;
compose(spell, halve)(1).trim();
