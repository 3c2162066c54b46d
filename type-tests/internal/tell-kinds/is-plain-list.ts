import { expectTypeOf } from 'expect-type';
import type { IsPlainList } from '../../../src/internal/tell-kinds/is-plain-list.js';

expectTypeOf<IsPlainList<readonly [1, 2?, ...3[]]>>().toEqualTypeOf<true>();
// @ts-expect-error a brand
expectTypeOf<IsPlainList<readonly [1, 2?, ...3[]] & { brand: 1 }>>().toEqualTypeOf<true>();
expectTypeOf<IsPlainList<RegExpMatchArray>>().toEqualTypeOf<false>();
