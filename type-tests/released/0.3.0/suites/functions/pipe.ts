import { expectTypeOf } from 'expect-type';
import type { Pipe } from 'inferkit';

import { box, list, next, nineteen, show } from './samples.js';

declare const pipe: Pipe, anything: any, nothing: never, mystery: unknown, either: string | Date;
declare const parse: { (text: string): 1; (count: number): 2 };

expectTypeOf(pipe(either)).toEqualTypeOf<string | Date>();
expectTypeOf(pipe(1, next, show, list, box)).toEqualTypeOf<{ value: string[] }>();
expectTypeOf(pipe(either, (value) => [value] as const)).toEqualTypeOf<readonly [string | Date]>();
expectTypeOf(pipe(anything, show)).toEqualTypeOf<string>();
expectTypeOf(pipe(nothing, list)).toEqualTypeOf<never[]>();

// An overloaded step is read by its last signature; a callback picks another.
expectTypeOf(pipe(1, parse)).toEqualTypeOf<2>();
expectTypeOf(pipe('a', (text) => parse(text))).toEqualTypeOf<1>();

expectTypeOf(pipe(1, ...nineteen, show)).toEqualTypeOf<string>();

export const generically = <T>(value: T): { value: T[] } => pipe(value, list, box);
