// Filtering by truthiness should drop null and undefined from the type.
// Reported at https://github.com/microsoft/TypeScript/issues/30621
import { expectTypeOf } from 'expect-type';
import type { Truthy } from 'inferkit';

const present = <T>(value: T): value is Truthy<T> => !!value;

declare const found: (Date | null | undefined)[];
expectTypeOf(found.filter(present)).toEqualTypeOf<Date[]>();
