import { expectTypeOf } from 'expect-type';
import type { IsNever } from 'inferkit';

expectTypeOf<IsNever<never>>().toEqualTypeOf<true>();
expectTypeOf<IsNever<any>>().toEqualTypeOf<false>();
expectTypeOf<IsNever<unknown>>().toEqualTypeOf<false>();
expectTypeOf<IsNever<undefined | never[]>>().toEqualTypeOf<false>();
expectTypeOf<IsNever<{ kind: 'a' } & { kind: 'b' }>>().toEqualTypeOf<true>();
