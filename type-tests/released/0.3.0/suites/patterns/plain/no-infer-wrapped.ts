// A wrapped `null` widens T, and the common shim does not stop it.
import { expectTypeOf } from 'expect-type';

type Shim<T> = [T][T extends unknown ? 0 : never];
declare const text: string;
declare function inObject<T>(source: T, other: Shim<{ value: T }>): T;

expectTypeOf(inObject(text, { value: null })).toEqualTypeOf<string | null>();
