import { expectTypeOf } from 'expect-type';
import type { CompileError } from 'inferkit';

declare function only<T>(value: T & (T extends Date ? unknown : CompileError<'dates only', T>)): T;
expectTypeOf(only(new Date())).toEqualTypeOf<Date>();
// @ts-expect-error an empty object does not satisfy it
only({});
// @ts-expect-error nor does an index signature
only({} as Record<string, any>);

expectTypeOf<CompileError<'a', 1>>().toExtend<CompileError<string>>();
// @ts-expect-error another message
expectTypeOf<CompileError<'a', 1>>().toExtend<CompileError<'b'>>();
// @ts-expect-error other details
expectTypeOf<CompileError<'a', 1>>().toExtend<CompileError<string, 2>>();

// Two errors on one value both stay readable.
expectTypeOf<CompileError<'a', 1> & CompileError<'b', 2>>().not.toBeNever();
expectTypeOf<CompileError<'a', never>>().not.toBeNever();
expectTypeOf<CompileError<'a', any>>().not.toBeAny();
