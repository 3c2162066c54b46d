// An assertion function narrows only when its name has an explicit type.
// Reported at https://github.com/microsoft/TypeScript/issues/34596
import { expectTypeOf } from 'expect-type';
import type { Assertion } from 'inferkit';

declare function checker<T extends string>(name: T): (value: unknown) => asserts value is T;

const inferred = checker('admin');
const annotated: Assertion<'admin'> = checker('admin');

export function check(role: unknown) {
  // @ts-expect-error the name has no annotation
  inferred(role);
  expectTypeOf(role).toBeUnknown();
  annotated(role);
  expectTypeOf(role).toEqualTypeOf<'admin'>();
}
