import { expectTypeOf } from 'expect-type';
import type { IsAny } from '../../../src/internal/tell-kinds/is-any.js';
// @ts-ignore an optional peer that is not installed
import type { Missing } from 'a-package-that-is-absent';

expectTypeOf<IsAny<any>>().toEqualTypeOf<true>();
// @ts-expect-error not any
expectTypeOf<IsAny<unknown>>().toEqualTypeOf<true>();
expectTypeOf<IsAny<never>>().toEqualTypeOf<false>();

// On some compilers a bare test of an unresolved type is itself `any`.
expectTypeOf<IsAny<Missing | boolean>>().toEqualTypeOf<true>();
expectTypeOf<IsAny<Missing>>().toEqualTypeOf<true>();
