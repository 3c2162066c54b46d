import { expectTypeOf } from 'expect-type';
import type { ByRole, InferByRole } from '../../../src/internal/generic-view/by-role.js';

type Show = <T, Role extends never = never>(
  value: InferByRole<Role, T, T, string>,
) => ByRole<Role, T[], number>;

export const show: Show = (value) => value.length;
// @ts-expect-error the implementation returns a number
export const wrong: Show = (value) => value.trim();
expectTypeOf(show(new Date())).toEqualTypeOf<Date[]>();
export const inGenericCode = <T>(value: T): T[] => show(value);
