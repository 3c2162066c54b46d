import { expectTypeOf } from 'expect-type';
import type { Guard, GuardedAll, GuardedAny } from 'inferkit';

type A = { a: 1 };
type B = { b: 2 };
type Plain = (value: object) => boolean;

expectTypeOf<GuardedAny<readonly [Guard<A>, Guard<B>]>>().toEqualTypeOf<A | B>();
expectTypeOf<GuardedAny<[Guard<1>, Plain]>>().toEqualTypeOf<1 | object>();
expectTypeOf<GuardedAny<[Guard<1>, Guard<2>?, ...Guard<3>[]]>>().toEqualTypeOf<1 | 2 | 3>();
expectTypeOf<GuardedAny<[]>>().toBeNever();
expectTypeOf<GuardedAny<any>>().toBeUnknown();

expectTypeOf<GuardedAll<readonly [Guard<A>, Guard<B>]>>().toEqualTypeOf<A & B>();
expectTypeOf<GuardedAll<[Guard<A>, Guard<B>?]>>().toEqualTypeOf<A>();
expectTypeOf<GuardedAll<[Guard<1 | 2>, Guard<2 | 3>]>>().toEqualTypeOf<2>();
expectTypeOf<GuardedAll<[Guard<A> | Guard<B>]>>().toEqualTypeOf<A | B>();
expectTypeOf<GuardedAll<[Guard<A>, (value: any) => boolean]>>().toEqualTypeOf<A>();
expectTypeOf<GuardedAll<[...Guard<A>[], Guard<B>]>>().toEqualTypeOf<B>();
expectTypeOf<GuardedAll<Guard<A>[]>>().toBeUnknown();
expectTypeOf<GuardedAll<[]>>().toBeUnknown();
expectTypeOf<GuardedAll<any>>().toBeUnknown();
expectTypeOf<GuardedAll<never>>().toBeNever();
