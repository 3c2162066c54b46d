import { expectTypeOf } from 'expect-type';
import type { Check, CompileError, Extends, Not } from 'inferkit';

expectTypeOf<Check<true, 'no'>>().toBeUnknown();
expectTypeOf<Check<false, 'no', 1>>().toEqualTypeOf<CompileError<'no', 1>>();

// Only `true` passes.
expectTypeOf<Check<boolean, 'no'>>().toEqualTypeOf<CompileError<'no'>>();
expectTypeOf<Check<any, 'no'>>().toEqualTypeOf<CompileError<'no'>>();
expectTypeOf<Check<never, 'no'>>().toEqualTypeOf<CompileError<'no'>>();

declare function save<T>(row: T & Check<Extends<T, { id: number }>, 'needs an id'>): T;
expectTypeOf(save({ id: 1, name: 'a' })).toEqualTypeOf<{ id: number; name: string }>();

// Details take no part in inference.
declare function detailed<T, Other>(value: T & Check<true, 'no', Other>): Other;
expectTypeOf(detailed(1)).toBeUnknown();

type Public<T> = Check<Not<Extends<T, { secret: unknown }>>, 'has a secret'>;
declare function publish<T>(post: T & Public<T>): T;

export function generically<Row extends { id: number }, Other>(
  row: Row,
  other: Other,
  checked: Row & Public<Row>,
) {
  save(row);
  publish<Row>(checked);
}
