import { expectTypeOf } from 'expect-type';
import type { KeyName, KeysNamed } from '../../../src/internal/tell-kinds/key-name.js';

enum Status {
  Open = 'open',
  Done = 'done',
}

expectTypeOf<KeyName<Status.Open | 0>>().toEqualTypeOf<'open' | '0'>();
expectTypeOf<KeysNamed<Status, 'open'>>().toEqualTypeOf<Status.Open>();
// @ts-expect-error no member has that value
expectTypeOf<KeysNamed<Status, 'lost'>>().toEqualTypeOf<Status.Open>();
expectTypeOf<KeysNamed<number | 'a', '0'>>().toEqualTypeOf<number>();
