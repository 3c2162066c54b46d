import { expectTypeOf } from 'expect-type';
import type { Writable } from 'inferkit';

expectTypeOf<Writable<readonly ['id', 7?]>>().toEqualTypeOf<['id', 7?]>();
// @ts-expect-error no longer readonly
expectTypeOf<Writable<readonly ['id', 7?]>>().toEqualTypeOf<readonly ['id', 7?]>();
expectTypeOf<Writable<readonly string[] | null>>().toEqualTypeOf<string[] | null>();
expectTypeOf<Writable<{ readonly a?: readonly [1] }>>().toEqualTypeOf<{ a?: readonly [1] }>();

type Overloaded = { (value: string): 1; <T>(value: T): T };
type Email = string & { readonly brand: 'email' };
expectTypeOf<Writable<Overloaded>>().toEqualTypeOf<Overloaded>();
expectTypeOf<Writable<Email>>().toEqualTypeOf<Email>();
expectTypeOf<Writable<any>>().toBeAny();
expectTypeOf<Writable<never>>().toBeNever();
expectTypeOf<Writable<unknown>>().toBeUnknown();

export function generically<T extends readonly unknown[]>(cells: T): Writable<T> {
  // @ts-expect-error not the cells
  if (cells.length === 0) return 'cells';
  return cells;
}

// A list keeps its brand and its positions.
type Brand = { readonly brand: 'sorted' };
expectTypeOf<Writable<readonly [1, 2] & Brand>>().toEqualTypeOf<[1, 2] & { brand: 'sorted' }>();
declare const template: Writable<TemplateStringsArray>;
template.push(template.raw.join());
// @ts-expect-error a list of strings
template.push(1);

declare function copyOf<T>(draft: Writable<T>): T;
expectTypeOf(copyOf({ id: 1 })).toEqualTypeOf<{ id: number }>();

export function edit<Row extends { readonly id: number }>(
  row: Row,
  draft: Writable<Row>,
  key: keyof Row,
): Row {
  draft[key] = row[key];
  draft.id = row.id;
  // @ts-expect-error an id is a number
  draft.id = 'one';
  return draft;
}
