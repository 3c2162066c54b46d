// Memoising should keep type parameters, yet not claim the input's own properties.
// Reported at https://github.com/alexreardon/memoize-one/pull/78
import { expectTypeOf } from 'expect-type';
import type { Wrapper } from 'inferkit';

declare const pair: { <T>(value: T): [T, T]; version: number };
declare const cached: Wrapper;

const quick = cached(pair);
expectTypeOf(quick(new Date())).toEqualTypeOf<[Date, Date]>();
