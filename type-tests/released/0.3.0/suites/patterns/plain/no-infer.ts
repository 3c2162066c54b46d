// `null` widens T, and the common shim leaks through a union.
import { expectTypeOf } from 'expect-type';

type Shim<T> = [T][T extends unknown ? 0 : never];
declare const text: string;
declare function bare<T>(source: T, other: T): T;
declare function optional<T>(source: T, other: Shim<T | undefined>): T;

expectTypeOf(bare(text, null)).toEqualTypeOf<string | null>();
expectTypeOf(optional(text, null)).toEqualTypeOf<string | null>();
