// `Boolean` is no guard.
import { expectTypeOf } from 'expect-type';

declare const found: (Date | null | undefined)[];

expectTypeOf(found.filter(Boolean)).toEqualTypeOf<(Date | null | undefined)[]>();
