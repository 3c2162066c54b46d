// Omitting a type argument that cannot be inferred should be an error.
// Reported at https://github.com/microsoft/TypeScript/issues/15968
import { expectTypeOf } from 'expect-type';
import type { Check, Not, Extends, NoInfer } from 'inferkit';

declare function decode<T = never>(
  text: string & Check<Not<Extends<T, never>>, 'pass a type argument'>,
): NoInfer<T>;

expectTypeOf(decode<Date>('')).toEqualTypeOf<Date>();
