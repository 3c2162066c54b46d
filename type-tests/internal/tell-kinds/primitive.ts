import { expectTypeOf } from 'expect-type';
import type { Primitive, PrimitiveOf } from '../../../src/internal/tell-kinds/primitive.js';

expectTypeOf<string & { brand: 'id' }>().toExtend<Primitive>();
// @ts-expect-error the brand alone is an object
expectTypeOf<{ brand: 'id' }>().toExtend<Primitive>();
expectTypeOf<PrimitiveOf<'a' | (1 & { brand: 'id' })>>().toEqualTypeOf<string>();
