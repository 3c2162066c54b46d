// A member on the result erases the type parameter.
import { expectTypeOf } from 'expect-type';

declare function echo<T>(value: T): { got: T };
declare function named<Args extends unknown[], Result>(
  wrapped: (...args: Args) => Result,
): { (...args: Args): Result; label?: string };

expectTypeOf(named(echo)(new Date())).toEqualTypeOf<{ got: unknown }>();
