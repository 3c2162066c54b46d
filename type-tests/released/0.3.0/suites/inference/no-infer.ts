import { expectTypeOf } from 'expect-type';
import type { NoInfer } from 'inferkit';

declare const text: string;
declare function bare<T>(source: T, other: NoInfer<T>): T;
declare function optional<T>(source: T, other: NoInfer<T | undefined>): T;
expectTypeOf(bare(text, 'a')).toEqualTypeOf<string>();
expectTypeOf(optional(text, undefined)).toEqualTypeOf<string>();

expectTypeOf<NoInfer<never>>().toBeNever();
expectTypeOf<NoInfer<any>>().toBeAny();
expectTypeOf<NoInfer<unknown>>().toBeUnknown();
expectTypeOf<NoInfer<boolean | null>>().toEqualTypeOf<boolean | null>();
expectTypeOf<NoInfer<{ readonly a?: 1 }>>().toEqualTypeOf<{ readonly a?: 1 }>();
expectTypeOf<NoInfer<readonly [a: 1, b?: 2, ...rest: 3[]]>>().toEqualTypeOf<readonly [1, 2?, ...3[]]>();
expectTypeOf<NoInfer<RegExpMatchArray>>().toEqualTypeOf<RegExpMatchArray>();

type Json = string | Json[] | { [key: string]: Json };
export const json: NoInfer<Json> = [['a'], { b: [] }];

declare const generic: NoInfer<<T>(value: T) => T[]>;
declare const overloaded: NoInfer<{ (value: string): 1; (value: number): 2 }>;
expectTypeOf(generic(text)).toEqualTypeOf<string[]>();
expectTypeOf(overloaded(text)).toEqualTypeOf<1>();

// In return position an annotation does not decide T.
declare function load<T = Date>(): NoInfer<T>;
export const loaded: Date = load();

// A record that names its own keys.
declare function machine<State extends string>(states: Record<State, { next: NoInfer<State> }>): State;
expectTypeOf(machine({ on: { next: 'off' }, off: { next: 'on' } })).toEqualTypeOf<'on' | 'off'>();

// The elements of a list still narrow.
type Signal = { op: 'open'; path: string } | { op: 'close' };
declare const signals: NoInfer<Signal[]>;
for (const signal of signals) if (signal.op === 'open') expectTypeOf(signal.path).toEqualTypeOf<string>();

export function generically<T extends { id: number }>(value: T, blocked: NoInfer<T>): T {
  expectTypeOf(blocked.id.toFixed()).toEqualTypeOf<string>();
  bare(value, blocked);
  return blocked;
}
