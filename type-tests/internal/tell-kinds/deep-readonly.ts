import { expectTypeOf } from 'expect-type';
import type { DeepReadonly, IsCopyable } from '../../../src/internal/tell-kinds/deep-readonly.js';

declare class Vault {
  private key: 1;
}
type Json = string | Json[] | { [key: string]: Json };

declare const frozen: DeepReadonly<{ a: [{ b: 1 }] }>, plain: { a: [{ b: 1 }] };
expectTypeOf(frozen.a[0]).toEqualTypeOf<{ readonly b: 1 }>();
plain.a[0] = frozen.a[0];
// @ts-expect-error the list is readonly too
frozen.a[0] = plain.a[0];
expectTypeOf<DeepReadonly<Vault>>().toEqualTypeOf<Vault>();
export const json: DeepReadonly<Json> = [{ a: ['b'] }] as const;
expectTypeOf<[IsCopyable<{ a: 1 }>, IsCopyable<Vault>, IsCopyable<() => 1>]>().toEqualTypeOf<
  [true, false, false]
>();
