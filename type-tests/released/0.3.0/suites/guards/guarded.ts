import { expectTypeOf } from 'expect-type';
import type { Asserted, Assertion, Guard, Guarded } from 'inferkit';

interface Node {
  isDate(): this is Date;
  assertDate(): asserts this is Date;
  isEmpty(): boolean;
}

expectTypeOf<Guarded<Guard<Date>>>().toEqualTypeOf<Date>();
expectTypeOf<Guarded<(value: object) => boolean>>().toEqualTypeOf<object>();
expectTypeOf<Guarded<(value: any) => boolean>>().toBeUnknown();
expectTypeOf<Guarded<Guard<1> | Guard<boolean>>>().toEqualTypeOf<1 | boolean>();
expectTypeOf<Guarded<(value: object, strict: boolean) => value is Date>>().toEqualTypeOf<Date>();
expectTypeOf<Guarded<(first: string, second: object) => second is Date>>().toEqualTypeOf<string>();
expectTypeOf<Guarded<Node['isDate']>>().toEqualTypeOf<Date>();
expectTypeOf<Guarded<Node['isEmpty']>>().toBeUnknown();
expectTypeOf<Guarded<Assertion<Date>>>().toEqualTypeOf<Date>();
expectTypeOf<Guarded<typeof Array.isArray>>().toEqualTypeOf<any[]>();
expectTypeOf<Guarded<<T extends Date>(value: unknown, like: T) => value is T>>().toEqualTypeOf<Date>();
expectTypeOf<Guarded<{ (value: string): value is 'a'; (value: number): value is 1 }>>().toEqualTypeOf<1>();
expectTypeOf<Guarded<any>>().toBeUnknown();
expectTypeOf<Guarded<never>>().toBeNever();
expectTypeOf<Guarded<unknown>>().toBeNever();

expectTypeOf<Asserted<Assertion<Date>>>().toEqualTypeOf<Date>();
expectTypeOf<Asserted<Guard<Date, object>>>().toEqualTypeOf<object>();
expectTypeOf<Asserted<Assertion<1> | Assertion<2>>>().toEqualTypeOf<1 | 2>();
expectTypeOf<Asserted<Node['assertDate']>>().toEqualTypeOf<Date>();
expectTypeOf<Asserted<(value: Date | null) => void>>().toEqualTypeOf<Date | null>();
expectTypeOf<Asserted<any>>().toBeUnknown();
expectTypeOf<Asserted<never>>().toBeNever();

declare function firstOf<G extends Guard<unknown>>(test: G, fallback: Guarded<G>): Guarded<G>;
export function generically<T>(test: Guard<T>, fallback: T): T {
  return firstOf(test, fallback);
}
