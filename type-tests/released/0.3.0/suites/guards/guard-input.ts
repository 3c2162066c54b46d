import { expectTypeOf } from 'expect-type';
import type { Guard, GuardInput } from 'inferkit';

expectTypeOf<GuardInput<Guard<'a', string>>>().toEqualTypeOf<string>();
expectTypeOf<GuardInput<(value: Date | null, strict: boolean) => boolean>>().toEqualTypeOf<Date | null>();
expectTypeOf<GuardInput<(value?: Date) => asserts value>>().toEqualTypeOf<Date | undefined>();
expectTypeOf<GuardInput<<T extends object>(value: T) => value is T & Date>>().toEqualTypeOf<object>();
expectTypeOf<GuardInput<Guard<1, 1 | 2> | Guard<3, 2 | 3>>>().toEqualTypeOf<2>();
expectTypeOf<GuardInput<() => boolean>>().toBeUnknown();
expectTypeOf<GuardInput<any>>().toBeUnknown();
expectTypeOf<GuardInput<unknown>>().toBeNever();
