import { expectTypeOf } from 'expect-type';
import type { InferOnly } from '../../../src/internal/hide-from-inference/infer-only.js';

// Both branches of a deferred conditional are inferred to, and only one is demanded.
declare function idOf<T>(value: InferOnly<T, { id: T }>): T;
expectTypeOf(idOf({ id: new Date() })).toEqualTypeOf<Date>();
expectTypeOf(idOf(1)).toBeUnknown();

declare function demanded<T>(value: { id: T }): T;
// @ts-expect-error the plain site is a demand
demanded(1);
