import { expectTypeOf } from 'expect-type';
import { factory, type Factory, type Template } from 'inferkit';
import type { Column, ColumnTemplate, Stage, StageTemplate } from './templates.js';

const stage = factory<StageTemplate>();
expectTypeOf(stage).toEqualTypeOf<Factory<StageTemplate>>();
expectTypeOf(stage({ input: 1, run: (input) => input > 0, report: (output: boolean) => {} })).toEqualTypeOf<
  Stage<number, boolean>
>();

declare const anything: any, nothing: never, mystery: unknown, either: string | Date;
declare function list<T>(value: T): T[];
expectTypeOf(stage({ input: anything, run: () => mystery })).toEqualTypeOf<Stage<any, unknown>>();
expectTypeOf(stage({ input: either, run: () => nothing })).toEqualTypeOf<Stage<string | Date, never>>();
expectTypeOf(stage({ input: either, run: list })).toEqualTypeOf<Stage<string | Date, (string | Date)[]>>();

// A constrained slot keeps literals.
const column = factory<ColumnTemplate>();
expectTypeOf(column({ name: 'id', sample: 1, sort: true })).toEqualTypeOf<Column<'id', number, boolean>>();

expectTypeOf<keyof Template>().toEqualTypeOf<'A' | 'B' | 'C' | 'shape'>();

export const generically = <T>(input: T): Stage<T, T[]> => stage({ input, run: (value) => [value] });
