import { expectTypeOf } from 'expect-type';

// The literals are absorbed.
expectTypeOf<'red' | 'green' | string>().toEqualTypeOf<string>();
