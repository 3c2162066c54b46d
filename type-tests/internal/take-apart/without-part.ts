import { expectTypeOf } from 'expect-type';
import type { WithoutPart } from '../../../src/internal/take-apart/without-part.js';

expectTypeOf<WithoutPart<Date & { a: 1 }, { a: 1 }>>().toEqualTypeOf<Date>();
// @ts-expect-error only an identical part is struck out
expectTypeOf<WithoutPart<Date & { a: 1 }, { a: number }>>().toEqualTypeOf<Date>();
