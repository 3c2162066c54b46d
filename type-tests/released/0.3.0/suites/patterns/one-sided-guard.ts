// A guard that tests more than the type must not narrow its false branch.
// Reported at https://github.com/microsoft/TypeScript/issues/15048
import { expectTypeOf } from 'expect-type';
import type { OneSided } from 'inferkit';

declare function isEven(value: unknown): value is OneSided<number>;

export function describe(value: number | string) {
  if (isEven(value)) value.toFixed();
  else expectTypeOf(value).toEqualTypeOf<number | string>();
}
