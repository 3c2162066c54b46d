import { expectTypeOf } from 'expect-type';
import type { OneMember } from '../../../src/internal/take-apart/one-member.js';

expectTypeOf<OneMember<'a'>>().toEqualTypeOf<'a'>();
// @ts-expect-error one of the two
expectTypeOf<OneMember<'a' | 'b'>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<OneMember<'a' | 'b'> | OneMember<Exclude<'a' | 'b', OneMember<'a' | 'b'>>>>().toEqualTypeOf<
  'a' | 'b'
>();
