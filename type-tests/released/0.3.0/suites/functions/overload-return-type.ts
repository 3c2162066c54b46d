import { expectTypeOf } from 'expect-type';
import type { OverloadReturnType } from 'inferkit';

import type { Seek } from './samples.js';

expectTypeOf<OverloadReturnType<Seek>>().toEqualTypeOf<boolean | Date | void>();
expectTypeOf<OverloadReturnType<Seek, ['top']>>().toEqualTypeOf<boolean>();
expectTypeOf<OverloadReturnType<Seek, readonly [1, 2]>>().toEqualTypeOf<Date>();
expectTypeOf<OverloadReturnType<Seek, []>>().toBeVoid();
expectTypeOf<OverloadReturnType<Seek, Date[]>>().toBeVoid();
expectTypeOf<OverloadReturnType<Seek, [string] | [number]>>().toEqualTypeOf<boolean | Date>();
expectTypeOf<OverloadReturnType<Seek, [string | number]>>().toBeNever();
expectTypeOf<OverloadReturnType<Seek, [never]>>().toEqualTypeOf<boolean>();

// Each answer is the one that a call gives.
declare const pick: {
  (a: string): 'first';
  (a: 'a' | 'b'): 'union';
  (a: 'c'): 'literal';
  (a: unknown): 'anything';
};
declare const anything: any;
expectTypeOf(pick('a')).toEqualTypeOf<'first'>();
expectTypeOf<OverloadReturnType<typeof pick, ['a']>>().toEqualTypeOf<'first'>();
expectTypeOf(pick('c')).toEqualTypeOf<'literal'>();
expectTypeOf<OverloadReturnType<typeof pick, ['c']>>().toEqualTypeOf<'literal'>();
expectTypeOf(pick(anything)).toEqualTypeOf<'anything'>();
expectTypeOf<OverloadReturnType<typeof pick, [any]>>().toEqualTypeOf<'anything'>();
expectTypeOf<OverloadReturnType<Seek, [any, any]>>().toEqualTypeOf<Date>();

expectTypeOf<OverloadReturnType<{ (a: 1): never; (a: number): 2 }, [1]>>().toBeNever();
expectTypeOf<OverloadReturnType<<T extends string>(a: T) => T[], ['a']>>().toEqualTypeOf<string[]>();
expectTypeOf<OverloadReturnType<any, [1]>>().toBeAny();
expectTypeOf<OverloadReturnType<never>>().toBeNever();
expectTypeOf<OverloadReturnType<unknown>>().toBeNever();

export const generically = <T>(result: OverloadReturnType<{ (a: string): T; (a: number): 2 }, [string]>): T =>
  result;

// Only a parameter of its own makes a signature a literal one, and `any` covers only for itself.
expectTypeOf<OverloadReturnType<{ (text: string): 1; (...marks: 'a'[]): 2 }, ['a']>>().toEqualTypeOf<1>();
expectTypeOf<OverloadReturnType<{ (text: string): 1; (mark?: 'a'): 2 }, ['a']>>().toEqualTypeOf<2>();
expectTypeOf<
  OverloadReturnType<{ (text: string): 1; (mark: 'a' | undefined): 2 }, ['a']>
>().toEqualTypeOf<1>(); // (strict)
expectTypeOf<OverloadReturnType<(...dates: Date[]) => 1, [any, Date]>>().toEqualTypeOf<1>();
expectTypeOf<OverloadReturnType<(...dates: Date[]) => 1, [any, string]>>().toBeNever();

// Where the answer differs from a call, as documented.
type Mark = 'a';
declare const aliased: { (text: string): 1; (mark: Mark): 2 };
expectTypeOf(aliased('a')).toEqualTypeOf<1>();
expectTypeOf<OverloadReturnType<typeof aliased, ['a']>>().toEqualTypeOf<2>();
declare const sized: { (box: { id: 1; size?: 2 }): 1; (box: { id: 1 }): 2 }, unsized: { id: 1 };
expectTypeOf(sized(unsized)).toEqualTypeOf<2>();
expectTypeOf<OverloadReturnType<typeof sized, [typeof unsized]>>().toEqualTypeOf<1>();
