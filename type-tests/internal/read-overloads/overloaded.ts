import { expectTypeOf } from 'expect-type';
import type { Overloaded } from '../../../src/internal/read-overloads/overloaded.js';

// An intersection of functions is an overloaded function.
declare const rebuilt: Overloaded<[[unknown, [1], 'one'], [unknown, [number], 'other']]>;
expectTypeOf(rebuilt(1)).toEqualTypeOf<'one'>();
expectTypeOf(rebuilt(2)).toEqualTypeOf<'other'>();

declare const both: Overloaded<[[Date, [], 1], [unknown, [], 1]]>, joined: ((this: Date) => 1) & (() => 1);
expectTypeOf(both()).toEqualTypeOf<1>();
// @ts-expect-error a plain intersection has dropped the second
joined();
