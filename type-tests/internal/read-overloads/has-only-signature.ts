import { expectTypeOf } from 'expect-type';
import type { HasOnlySignature, IsGeneric } from '../../../src/internal/read-overloads/has-only-signature.js';

expectTypeOf<
  HasOnlySignature<{ (a: unknown): void; label: 1 }, (a: unknown) => void>
>().toEqualTypeOf<true>();
// @ts-expect-error assignable both ways, and generic
expectTypeOf<HasOnlySignature<{ <T>(a: T): void; label: 1 }, (a: unknown) => void>>().toEqualTypeOf<true>();
expectTypeOf<
  [IsGeneric<(...args: any[]) => any>, IsGeneric<<T>(a: T) => 1>, IsGeneric<{ (): 1; (a: 1): 2 }>]
>().toEqualTypeOf<[false, true, true]>();
