import { expectTypeOf } from 'expect-type';
import type { UnlessUnion } from '../../../src/internal/take-apart/unless-union.js';

expectTypeOf<UnlessUnion<'a'>>().toEqualTypeOf<'a'>();
// @ts-expect-error two members
expectTypeOf<UnlessUnion<'a' | 'b'>>().toEqualTypeOf<'a'>();
expectTypeOf<UnlessUnion<'a' | 'b'>>().toBeNever();
expectTypeOf<UnlessUnion<boolean>>().toBeNever();
