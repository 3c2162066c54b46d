import { expectTypeOf } from 'expect-type';
import type { HasIndexKey } from '../../../src/inference/has-index-key.js';

expectTypeOf<HasIndexKey<'a' | 0 | 'toString'>>().toEqualTypeOf<false>();
expectTypeOf<HasIndexKey<never>>().toEqualTypeOf<false>();
expectTypeOf<HasIndexKey<'a' | number>>().toEqualTypeOf<true>();
expectTypeOf<HasIndexKey<'a' | `data-${string}`>>().toEqualTypeOf<true>();
expectTypeOf<HasIndexKey<symbol>>().toEqualTypeOf<true>();
