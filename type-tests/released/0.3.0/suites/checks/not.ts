import { expectTypeOf } from 'expect-type';
import type { Not } from 'inferkit';

expectTypeOf<Not<true>>().toEqualTypeOf<false>();
expectTypeOf<Not<false>>().toEqualTypeOf<true>();
expectTypeOf<Not<boolean>>().toEqualTypeOf<boolean>();
expectTypeOf<Not<any>>().toEqualTypeOf<boolean>();
expectTypeOf<Not<never>>().toBeNever();
