import { expectTypeOf } from 'expect-type';
import type { Compose } from 'inferkit';

import { list, next, nineteen, show, type Six } from './samples.js';

declare const compose: Compose, mystery: unknown;

expectTypeOf(compose()(new Date())).toEqualTypeOf<Date>();
expectTypeOf(compose(list)(new Date())).toEqualTypeOf<Date[]>();
expectTypeOf(compose(list, show, next)).toEqualTypeOf<(count: number) => string[]>();
// @ts-expect-error a string does not fit `next`
compose(list, next, show);
// @ts-expect-error not known to be a function
compose(list, mystery, next);
expectTypeOf(compose((text) => text.length, show)).toEqualTypeOf<(count: number) => number>();

// Generic functions that hand their input type on.
declare function reverse<T>(items: T[]): T[];
declare function head<T>(items: T[]): T;
declare function pad<T>(items: T[]): (T | null)[];
declare function swap<A, B>(pair: [A, B]): [B, A];
expectTypeOf(compose(head, reverse, reverse)([new Date()])).toEqualTypeOf<Date>();
// @ts-expect-error `pad` changes the element type (strict)
compose(head, reverse, pad);
// @ts-expect-error twice is not the same as once
compose(swap, swap);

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
// @ts-expect-error the inner one changes the result (strict)
compose(logged, safe);
// @ts-expect-error the inner one changes the parameters
compose(flip, flip);
// @ts-expect-error the inner one drops a parameter
compose(logged, supply);

expectTypeOf(compose(show, ...nineteen)).toEqualTypeOf<(count: number) => string>();
// @ts-expect-error twenty-one
compose(show, ...nineteen, next);
expectTypeOf(compose(...twenty)).toEqualTypeOf<Decorator>();
// @ts-expect-error twenty-one
compose(...twenty, logged);

export const generically = <T>(make: () => T): (() => T[]) => compose(list, make);

// A missing function is no function.
declare const perhaps: typeof logged | undefined;
compose(logged, logged, logged);
// @ts-expect-error may be undefined (strict)
compose(logged, logged, perhaps);
compose(head, reverse, reverse);
// @ts-expect-error undefined (strict)
compose(head, reverse, undefined);

// An inner function that unwraps promises is refused only where that matters.
declare const blocking: <Args extends unknown[], Result>(
  run: (...args: Args) => Result,
) => (...args: Args) => Awaited<Result>;
declare function count(): Promise<number>;
expectTypeOf(compose(logged, blocking)(show)(1)).toEqualTypeOf<string>();
// @ts-expect-error the result would be a number, and not a promise
compose(logged, blocking)(count)();

// A list of unknown length may be empty.
declare const steps: (typeof next)[], shows: (typeof show)[];
expectTypeOf(compose(...steps)).toEqualTypeOf<typeof next>();
// @ts-expect-error these change the type
compose(...shows);

// No step gets a `this`.
declare function sinceEpoch(this: Date, days: number): number;
// @ts-expect-error it needs a date
compose(show, sinceEpoch);
// @ts-expect-error a class cannot be called
compose(Map);

// Redux's own `compose<Result>(…)` states the result, and checks nothing. `Compose` has no such overload.
declare const halve: (count: number) => number, spell: (count: number) => string;
compose(spell, halve)(1).trim();
// @ts-expect-error the one type argument is not the result
compose<string>(spell, halve)(1).trim();
