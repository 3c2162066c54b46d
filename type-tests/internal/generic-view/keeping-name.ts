import { expectTypeOf } from 'expect-type';
import type { KeepingName } from '../../../src/internal/generic-view/keeping-name.js';

expectTypeOf<KeepingName<Date | 1>>().toEqualTypeOf<Date | 1>();
export const readAndWritten = <T>(value: T, kept: KeepingName<T>): [KeepingName<T>, T] => [value, kept];
// @ts-expect-error another type
export const other = <T, U>(value: U): KeepingName<T> => value;
