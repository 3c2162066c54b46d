// What a value has to fit where its type is a type parameter. Its keys cannot be listed, so it passes only
// if the shape leaves no room for an unknown one.
import type { IsUnresolved, SurelyExtends } from '../../internal/never-waits/is-unresolved.js';
import type { Primitive } from '../../internal/tell-kinds/primitive.js';
import type { ResultOf } from '../../internal/read-overloads/result-of.js';
import type { CompileError } from '../compile-error.js';
import type { Collection, ItemOf, SettledOf } from './inspect.js';
import type { IsInstance } from './instance.js';

type MayHideKeys<Shape, Path> = Path extends ''
  ? CompileError<'a type parameter may hide unknown keys: give your own parameter this check, and pass <T> in the call'>
  : CompileError<'a type parameter may hide unknown keys: assign it to a variable of this type first', Shape>;

/** The forms of `Shape` whose every subtype has known keys. For plain data there is none. */
type FormsWithoutRoom<Shape, Path extends string> = Shape extends Primitive
  ? never
  : Shape extends readonly unknown[]
    ? { readonly [index: number]: NoRoomForKeys<Shape[number], `${Path}[]`> }
    : Shape extends Function
      ? [ResultOf<Shape>] extends [never]
        ? Function
        : (...args: any) => NoRoomForKeys<ResultOf<Shape>, `${Path}()`>
      : string extends keyof Shape
        ? { readonly [key: string]: NoRoomForKeys<Shape[string & keyof Shape], `${Path}[]`> }
        : Shape extends PromiseLike<unknown>
          ? PromiseLike<NoRoomForKeys<SettledOf<Shape>, `${Path}.then()`>>
          : Shape extends Collection<any>
            ? Collection<NoRoomForKeys<ItemOf<Shape>, `${Path}[]`>>
            : Path extends ''
              ? never
              : SurelyExtends<IsInstance<Shape>, true, Path> extends true
                ? Shape
                : never;

/** A primitive has no keys, and `unknown` and `object` take any. */
type IgnoresKeys<Shape, Path> =
  | SurelyExtends<Shape, Primitive, Path>
  | SurelyExtends<Primitive | {}, Shape, Path>
  | SurelyExtends<[object, keyof (Shape & object)], [Shape, never], Path>;

/** The compiler compares a type parameter with this by its constraint, which no conditional type can read. */
export type NoRoomForKeys<Shape, Path extends string> = Path extends unknown
  ? true extends IgnoresKeys<Shape, Path>
    ? unknown
    : IsUnresolved<Shape, Path> extends true
      ? MayHideKeys<Shape, Path> | Primitive
      : MayHideKeys<Shape, Path> | Extract<Shape, Primitive> | FormsWithoutRoom<Shape, Path>
  : never;
