// Returning `F` claims properties that the wrapper lacks.
import { expectTypeOf } from 'expect-type';

declare const pair: { <T>(value: T): [T, T]; version: number };
declare function cached<F extends Function>(wrapped: F): F;

expectTypeOf(cached(pair).version).toEqualTypeOf<number>();
