// The false branch forgets the odd numbers.
import { expectTypeOf } from 'expect-type';

declare function isEven(value: unknown): value is number;
declare const value: number | string;

if (!isEven(value)) expectTypeOf(value).toEqualTypeOf<string>();
