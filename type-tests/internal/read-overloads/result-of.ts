import { expectTypeOf } from 'expect-type';
import type { ResultOf } from '../../../src/internal/read-overloads/result-of.js';

expectTypeOf<ResultOf<((a: 1) => 2) | undefined>>().toEqualTypeOf<2>();
// @ts-expect-error only the last overload is read
expectTypeOf<ResultOf<{ (): 2; (a: 1): 3 }>>().toEqualTypeOf<2>();
expectTypeOf<ResultOf<<T extends string>(value: T) => T>>().toEqualTypeOf<string>();
