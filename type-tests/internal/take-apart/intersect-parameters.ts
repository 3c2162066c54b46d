import { expectTypeOf } from 'expect-type';
import type { IntersectParameters } from '../../../src/internal/take-apart/intersect-parameters.js';

expectTypeOf<IntersectParameters<((a: 1 | 2) => void) | ((b: 2 | 3) => void)>>().toEqualTypeOf<2>();
// @ts-expect-error a union in one parameter is not intersected
expectTypeOf<IntersectParameters<(a: 1 | 2) => void>>().toBeNever();
