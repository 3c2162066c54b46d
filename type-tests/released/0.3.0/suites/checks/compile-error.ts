import { expectTypeOf } from 'expect-type';
import type { CompileError } from 'inferkit';

declare function only<T>(value: T & (T extends Date ? unknown : CompileError<'dates only', T>)): T;
expectTypeOf(only(new Date())).toEqualTypeOf<Date>();

expectTypeOf<CompileError<'a', 1>>().toExtend<CompileError<string>>();

// Two errors on one value both stay readable.
expectTypeOf<CompileError<'a', 1> & CompileError<'b', 2>>().not.toBeNever();
expectTypeOf<CompileError<'a', never>>().not.toBeNever();
expectTypeOf<CompileError<'a', any>>().not.toBeAny();
