// What is asked of the elements of a generic list.
import type { SurelyExtends } from '../../internal/never-waits/is-unresolved.js';
import type { EveryPart } from './generic-union.js';
import type { WithKnownKeys } from './generic-value.js';
import type { InspectList, ShapeAtPosition } from './inspect-list.js';

/** The conditional keeps this name out of errors. */
type FixedParts<List, Shape, Path extends string> = List extends unknown
  ? {
      [Position in keyof List as Position & `${number}`]: WithKnownKeys<
        List[Position],
        ShapeAtPosition<Shape, Position>,
        `${Path}[${Position & string}]`
      >;
    }
  : never;

/** Whether `List` is like `[First, ...Rest[]]`. */
type StartsBeforeRest<List extends readonly unknown[]> = [number, '0'] extends [List['length'], keyof List]
  ? true
  : false;

/** Whether `List` is like `[...Rest[], Last]`. */
type EndsAfterRest<List> = List extends readonly [...unknown[], unknown]
  ? number extends List['length']
    ? true
    : false
  : false;

/** The elements in and after a rest have no key of their own, so one index signature has to cover them all. */
export type ListParts<List extends readonly unknown[], Shape, Path extends string> =
  SurelyExtends<true, StartsBeforeRest<List> | EndsAfterRest<List | Shape>, Path> extends true
    ? FixedParts<List, Shape, Path> & { readonly [index: number]: EveryPart<InspectList<List, Shape, Path>> }
    : number extends List['length']
      ? { readonly [index: number]: WithKnownKeys<List[number], Shape[number & keyof Shape], `${Path}[]`> }
      : FixedParts<List, Shape, Path>;
