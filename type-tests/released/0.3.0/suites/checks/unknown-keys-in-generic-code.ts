// `define`, `Exact` and `Exactly` share one search. Here it meets the type parameters of its caller.
import { define, type Exact, type Exactly } from 'inferkit';

interface Options {
  name?: string;
  retry?: { times: number };
}
interface Box<T> {
  value: T;
}
interface Tree<T> {
  value: T;
  children?: Tree<T>[];
}
interface Subject<T> {
  last: T;
  next(value: T): void;
}
interface Load<D, E> {
  data: D;
  error: E | null;
}
declare class Widget {
  draw(): void;
}
declare function exact<Shape>(): <T extends Shape>(value: T & Exact<T, Shape>) => T;
declare function exactly<Shape>(): <T extends Shape>(value: Exactly<T, Shape>) => T;
declare const anything: any;

export function besideAPrimitive<D, E>(data: D, load: Load<D, E>) {
  define<Load<D, E>>()({ data, error: null });
  exact<Load<D, E>>()({ data, error: null });
  exactly<Load<D, E>>()({ data, error: null });
  define<Load<D, E>>()({ ...load, error: null });
  define<{ now: D; before: D | undefined }>()({ now: data, before: undefined });
  define<{ now: D | 'none' | 0 }>()({ now: 'none' });
}

export function amongOtherMembers<T>(value: T, all: T[], later: Promise<T>, maybe: T | undefined) {
  define<{ at: T | (() => T) }>()({ at: value });
  define<{ at: T | (() => T) }>()({ at: () => value });
  define<{ at: T | Promise<T> }>()({ at: later });
  define<{ at: T | T[] }>()({ at: [value] });
  define<{ at: T | Box<T> }>()({ at: { value } });
  define<{ at: readonly T[]; or?: T | string | undefined }>()({ at: all, or: maybe });
  define<{ at: T[]; by: Map<string, T> }>()({ at: [], by: new Map<string, T>() });
  define<{ load: () => Promise<T | null> }>()({ load: async () => value });
  define<{ map: (each: T) => Box<T> }>()({ map: (each) => ({ value: each }) });
}

export function underUnknown<T>(box: Box<T>, wide: Box<T> & { more: 1 }, tree: Tree<T>, subject: Subject<T>) {
  define<{ box: Box<unknown> }>()({ box });
  define<{ box: Box<any> }>()({ box });
  exact<{ box: Box<unknown> }>()({ box });
  exactly<{ box: Box<unknown> }>()({ box });
  define<{ box: Box<unknown>; more?: unknown }>()({ box, more: anything });
  define<{ box: Box<unknown>; options: Options }>()({ box, options: { retry: { times: 1 } } });
  define<{ boxes: Box<unknown>[]; get(): Promise<Box<unknown>> }>()({ boxes: [box], get: async () => box });
  define<{ tree: Tree<unknown> }>()({ tree });
  define<{ subject: { last: unknown } }>()({ subject });
  define<{ last: unknown }>()(subject);
}

export class Button extends Widget {
  label = '';
  events() {
    define<{ source: Widget }>()({ source: this });
    exact<{ source?: Widget | null }>()({ source: this });
    exactly<{ sources: Widget[] }>()({ sources: [this] });
  }
}

export function byConstraint<
  Part extends Widget,
  Run extends (...args: any[]) => any,
  Name extends string,
  Names extends string[],
  Counts extends Record<string, number>,
  Plain extends Options,
  Several extends Options[],
  Make extends () => Options,
>(
  part: Part,
  run: Run,
  name: Name,
  names: Names,
  counts: Counts,
  plain: Plain,
  several: Several,
  make: Make,
) {
  define<{ part: Widget; run: (id: number) => void; any: Function }>()({ part, run, any: run });
  define<{ name: string | Options; names: readonly string[] }>()({ name, names });
  define<{ counts: Record<string, number>; meta: object }>()({ counts, meta: plain });
  define<string[]>()(names);
  exact<string>()(name);
  const options: Options = plain;
  define<{ options: Options }>()({ options });
}

export function narrowedOrSpread<T extends { id: number }, U>(row: T, maybe: U, rows: Partial<T>) {
  if (maybe) define<{ value: U }>()({ value: maybe });
  if (maybe !== undefined) define<{ value?: U }>()({ value: maybe });
  if (typeof maybe === 'string') define<{ value: U }>()({ value: maybe });
  if (maybe instanceof Date) define<{ value: U }>()({ value: maybe });
  define<T>()({ ...row, id: 1 });
  define<{ row: T }>()({ row: { ...row, id: 1 } });
  define<T & { at: Date }>()({ ...row, at: new Date() });
  define<{ change: Partial<T>; none: Partial<T> }>()({ change: rows, none: {} });
}

type Result<T> = { ok: true; value: Box<T> } | { ok: false; reason: string };
export function inAUnion<T>(box: Box<T>) {
  define<Result<unknown>>()({ ok: true, value: box });
}

// A check that is declared on a generic type is made when that type is known.
declare function connectAll<T extends Options>(all: Exactly<T[], Options[]>): T;
declare const fine: { name: string }[], misspelt: { name: string; nmae: string }[];
connectAll(fine);

// The search waits at `at`, so it never reaches the stray key one level down.
interface Stamped<At> {
  at: At;
  retry: { times: number };
}
interface Misspelt<At> {
  at: At;
  retry: { times: number; wiat: number };
}
export function besideItsSupertype<At extends Date, Until extends Date>(
  fine: Stamped<At> | Stamped<Until>,
  labelled: Stamped<At> | (Stamped<At> & { label: string }),
  misspelt: Stamped<At> | Misspelt<At>,
) {
  define<{ job: Stamped<Date> }>()({ job: fine });
  exact<{ job: Stamped<Date> }>()({ job: fine });
  exactly<{ job: Stamped<Date> & { label?: string } }>()({ job: labelled });
}

export function aroundARest<At extends Date>(
  dates: [string, ...At[]],
  fine: [Stamped<At>, ...Stamped<At>[]],
  later: [Stamped<At>, ...Misspelt<At>[]],
  pair: [Misspelt<At>, Misspelt<At>],
) {
  define<{ all: [string, ...Date[]] }>()({ all: dates });
  define<{ all: [Stamped<Date>, ...Stamped<Date>[]] }>()({ all: fine });
  define<{ all: [...Misspelt<Date>[], Misspelt<Date>] }>()({ all: pair });
}

type Branch<T> = [T, ...Branch<T>[]];
type Formula<T, Leaf = unknown> =
  | ({ kind: 'value'; value: T } & Leaf)
  | { kind: 'sum'; left: Formula<T, Leaf>; right: Formula<T, Leaf> }
  | { kind: 'list'; all: Formula<T, Leaf>[]; value?: T };
export function recursive<At extends Date>(
  branch: Branch<Stamped<At>>,
  misspeltBranch: Branch<Misspelt<At>>,
  formula: Formula<At>,
  misspeltFormula: Formula<At, { unit: string }>,
) {
  define<{ root: Branch<Stamped<Date>> }>()({ root: branch });
  define<{ root: Formula<Date> }>()({ root: formula });
}
