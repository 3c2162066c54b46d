import { expectTypeOf } from 'expect-type';
import type { OptionalArg } from 'inferkit';

expectTypeOf<OptionalArg<{ id?: 1 }>>().toEqualTypeOf<[value?: { id?: 1 }]>();
expectTypeOf<OptionalArg<{ id: 1 }>>().toEqualTypeOf<[value: { id: 1 }]>();
expectTypeOf<OptionalArg<boolean | null>>().toEqualTypeOf<[value: boolean | null]>();
expectTypeOf<OptionalArg<1[]>['length']>().toEqualTypeOf<1>();
expectTypeOf<OptionalArg<() => void>['length']>().toEqualTypeOf<1>();
expectTypeOf<OptionalArg<void>['length']>().toEqualTypeOf<0 | 1>();
expectTypeOf<OptionalArg<Record<string, 1>>['length']>().toEqualTypeOf<0 | 1>();
expectTypeOf<OptionalArg<any>>().toEqualTypeOf<[value?: any]>();
expectTypeOf<OptionalArg<unknown>>().toEqualTypeOf<[value?: unknown]>();
expectTypeOf<OptionalArg<never>>().toEqualTypeOf<[value: never]>();

declare function send<T = void>(...payload: OptionalArg<T>): T;
expectTypeOf(send(new Date())).toEqualTypeOf<Date>();
expectTypeOf(send()).toBeVoid();

export function generically<T>(value: T, ...payload: OptionalArg<T>): T | undefined {
  send<T>(...payload);
  send<T>(value);
  return payload[0];
}
