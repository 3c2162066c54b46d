import { expectTypeOf } from 'expect-type';
import type { Unaliased } from '../../../src/internal/generic-view/unaliased.js';

// editor/hovers.test.ts and editor/errors.test.ts pin what is printed.
expectTypeOf<Unaliased<{ a: 1 } | null>>().toEqualTypeOf<{ a: 1 } | null>();
// @ts-expect-error it does not filter
expectTypeOf<Unaliased<{ a: 1 } | null>>().toEqualTypeOf<{ a: 1 }>();
export const generically = <T>(value: T): Unaliased<T> => value;
