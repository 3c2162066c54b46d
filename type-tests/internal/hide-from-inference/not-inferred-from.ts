import { expectTypeOf } from 'expect-type';
import type { NotInferredFrom } from '../../../src/internal/hide-from-inference/not-inferred-from.js';

declare function orElse<T>(value: T, fallback: NotInferredFrom<T>): T;
declare function orUnset<T>(value: T, fallback: NotInferredFrom<T | undefined>): T;

expectTypeOf(orElse(new Date(), new Date())).toEqualTypeOf<Date>();
// @ts-expect-error nothing is inferred through a deferred index
orElse(new Date(), null);
expectTypeOf(orUnset(new Date(), undefined)).toEqualTypeOf<Date>();
// @ts-expect-error nor through a union in it
orUnset(new Date(), null);
