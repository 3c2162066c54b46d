import { expectTypeOf } from 'expect-type';
import type { IsSingleKey } from '../../../src/internal/tell-kinds/is-single-key.js';

expectTypeOf<IsSingleKey<'a'>>().toEqualTypeOf<true>();
// @ts-expect-error a pattern makes an index signature
expectTypeOf<IsSingleKey<`a${string}`>>().toEqualTypeOf<true>();
expectTypeOf<IsSingleKey<'toString'>>().toEqualTypeOf<true>();
expectTypeOf<IsSingleKey<string>>().toEqualTypeOf<false>();
expectTypeOf<IsSingleKey<symbol>>().toEqualTypeOf<false>();
