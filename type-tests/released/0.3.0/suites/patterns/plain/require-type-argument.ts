// With no type argument the result is `unknown`, or whatever the annotation wishes.
import { expectTypeOf } from 'expect-type';

declare function decode<T>(text: string): T;

expectTypeOf(decode('')).toBeUnknown();
export const count: number = decode('');
