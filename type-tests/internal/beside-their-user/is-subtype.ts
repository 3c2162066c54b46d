import { expectTypeOf } from 'expect-type';
import type { IsSubtype } from '../../../src/guards/shared/is-subtype.js';

expectTypeOf<IsSubtype<string[], any[]>>().toEqualTypeOf<true>();
// @ts-expect-error assignable, and no subtype
expectTypeOf<IsSubtype<any[], string[]>>().toEqualTypeOf<true>();
expectTypeOf<IsSubtype<{ a: 1 }, { a: 1 }>>().toEqualTypeOf<true>();
expectTypeOf<IsSubtype<{ a: 1 }, { a: 1; b?: 2 }>>().toEqualTypeOf<false>();
