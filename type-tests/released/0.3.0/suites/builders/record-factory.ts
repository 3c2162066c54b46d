import { expectTypeOf } from 'expect-type';
import { recordFactory, type RecordFactory, type Template } from 'inferkit';
import type { Column, ColumnTemplate, Stage, StageTemplate } from './templates.js';

const stages = recordFactory<StageTemplate>();
expectTypeOf(stages).toEqualTypeOf<RecordFactory<StageTemplate>>();

const built = stages({
  show: {
    input: 1,
    run: (input: number) => `${input}`,
    report: (output) => expectTypeOf(output).toEqualTypeOf<string>(),
  },
  count: { input: 'a', run: (input: string) => input.length },
});
expectTypeOf(built).toEqualTypeOf<{ show: Stage<number, string>; count: Stage<string, number> }>();
expectTypeOf(stages({ count: { input: 'a', run: (input) => input.length } }).count).toEqualTypeOf<
  Stage<string, number>
>();
stages({ count: { input: 'a', run: () => 1, report: (output: number) => {} } });
expectTypeOf(stages({})).toEqualTypeOf<{}>();

declare const anything: any, mystery: unknown, either: string | Date;
expectTypeOf(
  stages({ a: { input: anything, run: () => either }, b: { input: mystery, run: () => 1 } }),
).toEqualTypeOf<{ a: Stage<any, string | Date>; b: Stage<unknown, number> }>();

const columns = recordFactory<ColumnTemplate>();
expectTypeOf(columns({ id: { name: 'id', sample: 1, sort: either } }).id).toEqualTypeOf<
  Column<'id', number, string | Date>
>();

export const generically = <T>(input: T): Stage<T, T[]> =>
  stages({ one: { input, run: (value: T) => [value] } }).one;

// A callback that takes less than the widened value decides the slot, whichever slot it is.
declare function showSize(size: 'small' | 'large'): string;
expectTypeOf(
  columns({ size: { name: 'size', sample: 'small', sort: 1, show: showSize } }).size,
).toEqualTypeOf<Column<'size', 'small' | 'large', number>>();

interface Table {
  id: Column<'id', number, boolean>;
}
declare const table: Table;
expectTypeOf(columns(table).id).toEqualTypeOf<Column<'id', number, boolean>>();

interface Cell<Value> {
  initial: Value;
}
interface CellTemplate extends Template {
  shape: Cell<this['A']>;
}
export const forwards = <Values extends object>(all: { [Key in keyof Values]: Cell<Values[Key]> }) =>
  recordFactory<CellTemplate>()(all);
expectTypeOf(forwards({ age: { initial: 1 } }).age).toEqualTypeOf<Cell<number>>();
