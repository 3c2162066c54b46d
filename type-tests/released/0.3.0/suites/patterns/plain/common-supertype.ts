// Two arguments of one T meet at their supertype.
import { expectTypeOf } from 'expect-type';

declare const full: { id: number; name: string }, bare: { id: number };
declare function diff<T>(before: T, after: T): T;

expectTypeOf(diff(full, bare)).toEqualTypeOf<{ id: number }>();
expectTypeOf(diff(bare, full)).toEqualTypeOf<{ id: number }>();
