import { expectTypeOf } from 'expect-type';
import type { MustBeCallable } from '../../../src/internal/never-waits/must-be-callable.js';

expectTypeOf<MustBeCallable<() => 1, never, 'no'>>().toBeUnknown();
expectTypeOf<MustBeCallable<new () => 1, never, 'no'>>().toEqualTypeOf<'no'>();
export const callable = <F extends () => 1>(run: F): MustBeCallable<F, never, 'no'> => run;
// @ts-expect-error it may be a class
export const anyFunction = <F extends Function>(run: F): MustBeCallable<F, never, 'no'> => run;
