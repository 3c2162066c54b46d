import { expectTypeOf } from 'expect-type';
import { listFactory, type ListFactory } from 'inferkit';
import type { Column, ColumnTemplate, Stage, StageTemplate } from './templates.js';

const stages = listFactory<StageTemplate>();
expectTypeOf(stages).toEqualTypeOf<ListFactory<StageTemplate>>();

const built = stages([
  { input: 1, run: (input) => `${input}`, report: (output) => expectTypeOf(output).toEqualTypeOf<string>() },
  { input: 'a', run: (input) => input.length },
]);
expectTypeOf(built).toEqualTypeOf<[Stage<number, string>, Stage<string, number>]>();
expectTypeOf(stages([])).toEqualTypeOf<[]>();

const [one] = built;
expectTypeOf(stages([one, one] as const)).toEqualTypeOf<[typeof one, typeof one]>();

const twelve = stages([
  one,
  one,
  one,
  one,
  one,
  one,
  one,
  one,
  one,
  one,
  one,
  { input: true, run: (input) => [input] },
]);
expectTypeOf(twelve[11]).toEqualTypeOf<Stage<boolean, boolean[]>>();

declare const anything: any, mystery: unknown;
expectTypeOf(stages([{ input: anything, run: () => mystery }])).toEqualTypeOf<[Stage<any, unknown>]>();

const columns = listFactory<ColumnTemplate>();
expectTypeOf(columns([{ name: 'id', sample: 1, sort: true }])).toEqualTypeOf<
  [Column<'id', number, boolean>]
>();

export const generically = <T>(input: T): [Stage<T, T[]>] => stages([{ input, run: (value) => [value] }]);
