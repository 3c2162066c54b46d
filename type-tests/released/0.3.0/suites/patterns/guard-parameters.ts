// The guard alone decides the type of the arguments after it.
import { expectTypeOf } from 'expect-type';
import type { Asserted, Guard, Guarded, GuardedAny, GuardInput, NoInfer } from 'inferkit';

declare function isText(value: unknown): value is string;
declare function isCount(value: unknown): value is number;

declare function firstOf<G extends Guard<unknown>>(
  test: G,
  ...options: (Guarded<G> | undefined)[]
): Guarded<G> | undefined;
declare function firstOf2<T>(test: Guard<T>, ...options: NoInfer<T | undefined>[]): T | undefined;
expectTypeOf(firstOf(isText, undefined, 'a')).toEqualTypeOf<string | undefined>();
expectTypeOf(firstOf2(isText, undefined, 'a')).toEqualTypeOf<string | undefined>();

// An inline guard whose parameter is typed by context.
expectTypeOf(firstOf((value): value is Date => value instanceof Date)).toEqualTypeOf<Date | undefined>();

// A union of guards guards the union; with a plain predicate in it, nothing is learnt.
expectTypeOf<Guarded<typeof isText | typeof isCount>>().toEqualTypeOf<string | number>();
expectTypeOf<Guarded<typeof isText | ((value: unknown) => boolean)>>().toBeUnknown();
expectTypeOf<GuardedAny<[typeof isText, (value: string | Date) => boolean]>>().toEqualTypeOf<string | Date>();
expectTypeOf<GuardInput<(value: string | Date) => value is Date>>().toEqualTypeOf<string | Date>();
expectTypeOf<Asserted<(value: unknown, message?: string) => asserts value is Date>>().toEqualTypeOf<Date>();
