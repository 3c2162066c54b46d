import { expectTypeOf } from 'expect-type';
import type { KeysOfAny } from '../../../src/internal/take-apart/keys-of-any.js';

expectTypeOf<KeysOfAny<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<'a' | 'b'>();
// @ts-expect-error `keyof` finds none
expectTypeOf<keyof ({ a: 1 } | { b: 2 })>().toEqualTypeOf<'a' | 'b'>();
