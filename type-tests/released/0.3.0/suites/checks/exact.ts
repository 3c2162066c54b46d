import { expectTypeOf } from 'expect-type';
import type { CompileError, Exact } from 'inferkit';
import type { ErrorOf } from './error-of.js';

type Unknown<Path> = CompileError<'unknown key', Path>;
declare function exact<Shape>(): <T extends Shape>(value: T & Exact<T, Shape>) => T;

interface Options {
  readonly name: string;
  retry?: { times: number; wait?: number };
}
const fine = { name: 'a', retry: { times: 1, wait: 2 } };
const misspelt = { name: 'a', retry: { times: 1, wiat: 2 } };
expectTypeOf(exact<Options>()(fine)).toEqualTypeOf<typeof fine>();
exact<Options>()({ ...fine, name: 'b' });
expectTypeOf<ErrorOf<Exact<typeof misspelt, Options>>>().toEqualTypeOf<Unknown<'retry.wiat'>>();
expectTypeOf<Exact<Options, Options>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<{ name: ''; a?: 1; b: undefined }, Options>>>().toEqualTypeOf<
  Unknown<'a' | 'b'>
>();
expectTypeOf<Exact<{ name: 1 }, Options>>().toEqualTypeOf<Options>();

// Arrays and tuples.
type A = { a: 1 };
type AB = { a: 1; b: 2 };
expectTypeOf<Exact<{ list: A[] }, { list: readonly A[] }>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<{ list: AB[] }, { list: readonly A[] }>>>().toEqualTypeOf<Unknown<'list[].b'>>();
expectTypeOf<ErrorOf<Exact<[A, AB], A[]>>>().toEqualTypeOf<Unknown<'[1].b'>>();
expectTypeOf<Exact<[A, AB], [A, AB]>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<[AB, AB], [A, AB]>>>().toEqualTypeOf<Unknown<'[0].b'>>();
expectTypeOf<ErrorOf<Exact<[AB, A, AB], [AB, ...A[]]>>>().toEqualTypeOf<Unknown<'[2].b'>>();
expectTypeOf<ErrorOf<Exact<[A, ...AB[]], A[]>>>().toEqualTypeOf<Unknown<'[].b'>>();
expectTypeOf<Exact<[A, AB, A], [A, ...AB[], A]>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<[A, AB, AB], [A, ...AB[], A]>>>().toEqualTypeOf<Unknown<'[2].b'>>();
expectTypeOf<ErrorOf<Exact<AB[][], A[][] | null>>>().toEqualTypeOf<Unknown<'[][].b'>>();
expectTypeOf<ErrorOf<Exact<AB[], A[] | { a: 1 }>>>().toEqualTypeOf<Unknown<'[].b'>>();
expectTypeOf<ErrorOf<Exact<AB[], Iterable<A>>>>().toEqualTypeOf<Unknown<'[].b'>>();

// Callbacks, promises and collections.
expectTypeOf<Exact<{ run: () => A }, { run?: () => A }>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<{ run: () => AB }, { run?: () => A }>>>().toEqualTypeOf<Unknown<'run().b'>>();
expectTypeOf<ErrorOf<Exact<{ run(): Promise<AB> }, { run(): A | Promise<A> }>>>().toEqualTypeOf<
  Unknown<'run().b'>
>();
expectTypeOf<ErrorOf<Exact<() => () => AB, () => () => A>>>().toEqualTypeOf<Unknown<'()().b'>>();
expectTypeOf<Exact<{ run: () => AB }, { run: () => void }>>().toBeUnknown();
expectTypeOf<Exact<{ run: () => AB }, { run: Function }>>().toBeUnknown();
expectTypeOf<Exact<{ run: { <T>(value: T): T; id: 1 } }, { run: (value: A) => A }>>().toBeUnknown();
expectTypeOf<Exact<{ all: Map<1, A> }, { all: ReadonlyMap<1, A> }>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<{ all: Map<1, AB> }, { all: ReadonlyMap<1, A> }>>>().toEqualTypeOf<
  Unknown<'all[].b'>
>();
expectTypeOf<ErrorOf<Exact<{ all: Set<AB> }, { all: Set<A> }>>>().toEqualTypeOf<Unknown<'all[].b'>>();

// Unions, member by member.
type Figure = { kind: 'circle'; radius: number; style?: A } | { kind: 'square'; side: number; style?: AB };
expectTypeOf<Exact<Figure, Figure>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<{ kind: 'circle'; radius: 1; side: 1 }, Figure>>>().toEqualTypeOf<
  Unknown<'side'>
>();
expectTypeOf<Exact<{ kind: 'square'; side: 1; style: AB }, Figure>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<{ kind: 'circle'; radius: 1; style: AB }, Figure>>>().toEqualTypeOf<
  Unknown<'style.b'>
>();
expectTypeOf<ErrorOf<Exact<A | AB, A>>>().toEqualTypeOf<Unknown<'b'>>();
expectTypeOf<Exact<AB, A | AB>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<AB, A | { b: 2 }>>>().toEqualTypeOf<Unknown<'a' | 'b'>>();
expectTypeOf<Exact<{ kind: 1 | 2 }, { kind: 1 } | { kind: 2 }>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<{ a: 1; length: 1 }, A | string>>>().toEqualTypeOf<Unknown<'length'>>();
expectTypeOf<Exact<{ x: AB; y: A }, { x: AB; y: A } | { x: A; y: AB }>>().toBeUnknown();
// The stated limit: with no discriminant and the same keys, values may come from either member.
expectTypeOf<Exact<{ x: AB; y: AB }, { x: AB; y: A } | { x: A; y: AB }>>().toBeUnknown();
const figures = [
  { kind: 'circle' as const, radius: 1 },
  { kind: 'square' as const, side: 1 },
];
expectTypeOf<Exact<typeof figures, Figure[]>>().toBeUnknown();

// Index signatures and kinds of key.
declare const key: unique symbol;
expectTypeOf<Exact<{ x: A; 0: A }, Record<string, A>>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<{ x: AB }, Record<string, A>>>>().toEqualTypeOf<Unknown<'x.b'>>();
expectTypeOf<ErrorOf<Exact<{ 'data-a': 1; b: 1 }, { [name: `data-${string}`]: 1 }>>>().toEqualTypeOf<
  Unknown<'b'>
>();
expectTypeOf<Exact<{ '0': A; 1: A }, { 0: A; '1': A }>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<{ '0': AB }, Record<number, A>>>>().toEqualTypeOf<Unknown<'0.b'>>();
expectTypeOf<ErrorOf<Exact<{ a: 1; [key]: 1 }, A>>>().toEqualTypeOf<Unknown<'[symbol]'>>();
expectTypeOf<ErrorOf<Exact<Record<string, 1>, { a?: 1 }>>>().toEqualTypeOf<Unknown<string>>();
expectTypeOf<Exact<Record<string, A>, { [name: string]: A | undefined }>>().toBeUnknown();

// Instances and brands.
class Point {
  x = 0;
  length() {
    return this.x;
  }
}
class Pixel extends Point {
  colour = '';
}
class Secretive {
  private secret = 1;
  a = 1 as const;
  b = this.secret;
}
class Failure extends Error {
  code = 1;
}
type Email = string & { brand: 'email' };
expectTypeOf<
  Exact<{ at: Date; to: Email; by: RegExp }, { at?: Date; to: string; by: RegExp | string }>
>().toBeUnknown();
expectTypeOf<Exact<{ p: Pixel; s: Secretive; e: Failure }, { p: Point; s: A; e: Error }>>().toBeUnknown();
expectTypeOf<Exact<Point, { x: number }>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<Pixel, { x: number }>>>().toEqualTypeOf<Unknown<'colour'>>();
interface Declared {
  a: 1;
  b: 2;
  done?: () => void;
}
expectTypeOf<ErrorOf<Exact<{ d: Declared }, { d: A }>>>().toEqualTypeOf<Unknown<'d.b' | 'd.done'>>();

// Recursive types.
interface Tree {
  name: string;
  parent?: Tree;
  children?: Tree[];
}
interface Twin {
  name: string;
  parent?: Twin;
  children?: Twin[];
}
interface Heavy {
  name: string;
  children?: { name: string; parent?: Heavy; weight?: 1 }[];
}
type Json = string | number | null | Json[] | { [key: string]: Json };
type OtherJson = string | OtherJson[] | { [key: string]: OtherJson };
type Parser<T> = { value: T; many(): Parser<T[]>; optional(): Parser<T | null> };
expectTypeOf<Exact<Twin, Tree>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<Heavy, Tree>>>().toEqualTypeOf<Unknown<'children[].weight'>>();
expectTypeOf<Exact<{ a: [1, { b: OtherJson }] }, Json>>().toBeUnknown();
expectTypeOf<Exact<Parser<'a'>, Parser<string>>>().toBeUnknown();

expectTypeOf<Exact<any, Options>>().toBeUnknown();
expectTypeOf<Exact<never, Options>>().toBeUnknown();
expectTypeOf<Exact<unknown, Options>>().toEqualTypeOf<Options>();
expectTypeOf<Exact<{ a: any; b: AB; c: AB; d: AB }, { a: A; b: any; c: unknown; d: object }>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<A, {}>>>().toEqualTypeOf<Unknown<'a'>>();
expectTypeOf<Exact<A, never>>().toBeNever();

export function generically<T extends Options, Name extends string>(
  value: T,
  checked: T & Exact<T, Options>,
  name: Name,
) {
  exact<T>()(value);
  exact<T | undefined>()(value);
  exact<Options>()<T>(checked);
  exact<{ value?: T; other?: 1 }>()({ value });
  exact<Options>()({ name });
}

// Callbacks that are written out are followed to any depth, and a type that repeats without end is not.
interface Step {
  next?: () => Step;
  id?: number;
}
type Steps<Last> = { next: () => { next: () => { next: () => { next: () => { next: () => Last } } } } };
expectTypeOf<Exact<Steps<{ id: 1 }>, Step>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<Steps<{ id: 1; di: 1 }>, Step>>>().toEqualTypeOf<
  Unknown<'next().next().next().next().next().di'>
>();
expectTypeOf<ErrorOf<Exact<() => () => () => () => AB, () => () => () => () => A>>>().toEqualTypeOf<
  Unknown<'()()()().b'>
>();
expectTypeOf<
  ErrorOf<Exact<Steps<{ next: () => { at: Date; b: 2 } }>, Steps<{ next: () => { at: Date } }>>>
>().toExtend<Unknown<`${string}.b`>>();
type Ping<T> = { value: T; pong(): Pong<T[]>; later(): Promise<Pong<[T]>> };
type Pong<T> = { item: T; ping(): Ping<T | null>; all(): Ping<Set<T>>[] };
type Curried<T> = () => Curried<T[]>;
expectTypeOf<Exact<Ping<'a'>, Ping<string>>>().toBeUnknown();
expectTypeOf<Exact<{ run: Curried<'a'> }, { run: Curried<string> }>>().toBeUnknown();

// A key may be spelt as an enum member or as its value, and the search goes on below it.
enum Status {
  Open = 'open',
}
expectTypeOf<Exact<{ open: A }, Record<Status, A>>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<{ open: AB }, Record<Status, A>>>>().toEqualTypeOf<Unknown<'open.b'>>();
expectTypeOf<Exact<Record<Status, A>, { open: A }>>().toBeUnknown();
expectTypeOf<Exact<{ meta: AB }, { meta: Object }>>().toBeUnknown();

export const inLists = <T extends { id: number }>(item: T) => [
  exact<T[]>()([item]),
  exact<{ all: T[] }>()({ all: [item] }),
];

// An unknown key in lists that recur is an error like any other.
type Nest<Leaf> = Leaf | Nest<Leaf>[];
declare const fineNest: Nest<A>[], wrongNest: Nest<AB>[];
exact<Nest<A>>()(fineNest);
expectTypeOf<ErrorOf<Exact<Nest<AB>[], Nest<A>>>>().toEqualTypeOf<Unknown<'[].b'>>();

declare function toOptions<T extends Options>(value: T & Exact<T, Options>): void;
declare function toNamed<T extends { name?: string }>(value: T & Exact<T, { name?: string }>): void;
export function checkedOnce<T extends Options>(checked: T & Exact<T, Options>) {
  toOptions<T>(checked);
}
