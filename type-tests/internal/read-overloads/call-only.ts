import { expectTypeOf } from 'expect-type';
import type { CallOnly, WithoutAssigned } from '../../../src/internal/read-overloads/call-only.js';

type First = <T>(items: T[]) => T;
expectTypeOf<WithoutAssigned<First & { a: 1; b: 2 }>>().toEqualTypeOf<First>();
expectTypeOf<WithoutAssigned<First & { a: 1 } & { b: 2 }>>().toEqualTypeOf<First>();
expectTypeOf<CallOnly<{ (a: 1): 2; label: string }, never>>().toEqualTypeOf<(a: 1) => 2>();
expectTypeOf<CallOnly<{ (a: 1): 2; (): 3; label: string }, 'overloaded'>>().toEqualTypeOf<'overloaded'>();

// A call to a union keeps the type parameters of its one generic member.
declare const first: CallOnly<{ <T>(items: T[]): T; label: string }, never>;
expectTypeOf(first([new Date()])).toEqualTypeOf<Date>();
expectTypeOf(first.name).toEqualTypeOf<string>();
// @ts-expect-error not on every member
expectTypeOf(first.label);
