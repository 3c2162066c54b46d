import { expectTypeOf } from 'expect-type';
import type { Top } from '../../../src/internal/tell-kinds/top.js';

type IsTop<T> = Top extends T ? true : false;

expectTypeOf<IsTop<unknown>>().toEqualTypeOf<true>();
// @ts-expect-error `void` does not fit
expectTypeOf<IsTop<{ a?: 1 }>>().toEqualTypeOf<true>();
expectTypeOf<IsTop<any>>().toEqualTypeOf<true>();
expectTypeOf<IsTop<{}>>().toEqualTypeOf<false>();

expectTypeOf<Top extends { a?: 1 } | null | void ? 1 : 0>().toEqualTypeOf<0>();
expectTypeOf<Top extends Record<string, unknown> | null | void ? 1 : 0>().toEqualTypeOf<0>();
