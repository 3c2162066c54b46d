// needs: 5.4
import type { Writable } from 'inferkit';
import { expectTypeOf } from 'expect-type';

type ByHand<T> = { -readonly [Key in keyof T]: T[Key] };
interface Column<Values> {
  values: Values;
}
declare function table<Columns extends Record<string, Column<string[] | undefined>>>(
  columns: Columns,
): Columns;
declare function twin<Value extends string, List extends readonly [Value, ...Value[]]>(
  values: List | ByHand<List>,
): Column<ByHand<List>>;
declare function choice<Value extends string, List extends readonly [Value, ...Value[]]>(
  values: List | Writable<List>,
): Column<Writable<List>>;

expectTypeOf(choice(['new', 'paid']).values).toEqualTypeOf<['new', 'paid']>();
expectTypeOf(table({ state: twin(['new', 'paid']) }).state.values).toEqualTypeOf<['new', 'paid']>();
expectTypeOf(table({ state: choice(['new', 'paid']) }).state.values).toEqualTypeOf<['new', 'paid']>();
// @ts-expect-error the literals survive
expectTypeOf(table({ state: choice(['new', 'paid']) }).state.values).toEqualTypeOf<[string, string]>();
