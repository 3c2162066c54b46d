import { expectTypeOf } from 'expect-type';
import type { Extends } from 'inferkit';

expectTypeOf<Extends<'a', string>>().toEqualTypeOf<true>();
expectTypeOf<Extends<'a' | 1, string>>().toEqualTypeOf<false>();
expectTypeOf<Extends<never, never>>().toEqualTypeOf<true>();
expectTypeOf<Extends<any, string>>().toEqualTypeOf<true>();
expectTypeOf<Extends<any, never>>().toEqualTypeOf<false>();
// (strict)
expectTypeOf<Extends<unknown, {}>>().toEqualTypeOf<false>();
expectTypeOf<Extends<{ a?: 1 }, { a: 1 }>>().toEqualTypeOf<false>();
expectTypeOf<Extends<readonly 1[], 1[]>>().toEqualTypeOf<false>();
expectTypeOf<Extends<<T>(value: T) => T, (value: 1) => 1>>().toEqualTypeOf<true>();

export function generically<T extends string>(
  same: Extends<T, T>,
  wider: Extends<T, string>,
  narrower: Extends<T, 'a'>,
) {
  const proven: true[] = [same, wider];
}
