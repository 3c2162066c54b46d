import { expectTypeOf } from 'expect-type';
import type { Fingerprint, FingerprintOf, IsIdentical } from '../../../src/internal/never-waits/identical.js';

expectTypeOf<Fingerprint<{ a: 1 }>>().toExtend<FingerprintOf<{ a: 1 }>>();
// @ts-expect-error assignable both ways, and not identical
expectTypeOf<Fingerprint<{ a: 1; b?: 2 }>>().toExtend<FingerprintOf<{ a: 1 }>>();

expectTypeOf<IsIdentical<{ a: 1 }, { a: 1 }, ''>>().toEqualTypeOf<true>();
expectTypeOf<IsIdentical<{ a: 1; b?: 2 }, { a: 1 }, ''>>().toEqualTypeOf<false>();

// It answers for type parameters too.
export function generically<T, U extends T>(
  same: IsIdentical<T, T, ''>,
  other: IsIdentical<T, U, ''>,
): [true, false] {
  return [same, other];
}
