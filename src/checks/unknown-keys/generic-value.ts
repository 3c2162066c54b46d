// In generic code the search can wait for ever: it cannot tell whether the `T` of `{ data: T }` is a list.
// This takes the value apart, settles each part that the search can, and gives the rest a type to fit.
// Nothing here waits, so an error shows the message and none of these names.
// It has to follow the rules of `inspect.ts`. `generic-values.long.test.ts` compares the two.
import type { IsIdentical } from '../../internal/never-waits/identical.js';
import type { IfResolved, IsUnresolved, SurelyExtends } from '../../internal/never-waits/is-unresolved.js';
import type { OneMember } from '../../internal/take-apart/one-member.js';
import type { Primitive } from '../../internal/tell-kinds/primitive.js';
import type { ResultOf } from '../../internal/read-overloads/result-of.js';
import type { ErrorWithFix, SpellingFix } from '../shared/advice.js';
import type { ListParts } from './generic-list.js';
import type { EveryPart, PlacesOfMembers } from './generic-union.js';
import type { ListMembers } from './inspect-list.js';
import type { Collection, ItemOf, SettledOf } from './inspect.js';
import type { IsInstance, MethodNames } from './instance.js';
import type { ShapeAtKey, ShapesFor, StrayKeys } from './keys.js';
import type { PathTo } from './place.js';
import type { IsPartOfShape, UnknownPaths } from './search.js';
import type { NoRoomForKeys } from './type-parameter.js';

type UnknownKey<Paths> = ErrorWithFix<'unknown key', Paths, SpellingFix>;

/** A conditional on a bare `Shape` is judged by its constraint, so `T extends { id: number }` is known to have `id`. */
type IfKnownKey<Value, Shape, Key extends keyof Value, Path extends string> = {
  stray: UnknownKey<PathTo<Path, Key>>;
  known: unknown;
}[Shape extends unknown ? ([StrayKeys<Pick<Value, Key>, Shape>] extends [never] ? 'known' : 'stray') : never];

type MemberOf<Shape, Key, Path> = IfResolved<ShapeAtKey<Shape, Key>, Shape[Key & keyof Shape], Path>;

/** `any` passes for every type but `never`. */
type AlsoForAny<Member, Demand, Path> = [
  IsIdentical<Member, any, Path>,
  IsIdentical<Demand, unknown, Path>,
] extends [true, false]
  ? never
  : Demand;

/** An error at each stray key, and what is asked of each member. Those are optional, for `generic-union.ts`. */
type ObjectParts<Value, Shape, Path extends string, Excused = never> = Value extends unknown
  ? {
      [
        Key in keyof Value as SurelyExtends<Key, keyof Shape | Excused, Path> extends true ? never : Key
      ]: AlsoForAny<Value[Key], IfKnownKey<Value, Shape, Key, Path>, Path>;
    } & {
      [Key in keyof Value]?: WithKnownKeys<Value[Key], MemberOf<Shape, Key, Path>, PathTo<Path, Key>>;
    }
  : never;

/** A class or interface type, by the rules of `Inspect`. */
type DeclaredParts<Value, Shape, Path extends string> =
  Value extends PromiseLike<infer Settled>
    ? PromiseLike<WithKnownKeys<Settled, SettledOf<Shape>, Path>>
    : Value extends Collection<infer Item>
      ? Collection<WithKnownKeys<Item, ItemOf<Shape>, `${Path}[]`>>
      : Path extends ''
        ? ObjectParts<Value, Shape, Path, MethodNames<Value>>
        : SurelyExtends<IsInstance<Value>, true, Path> extends true
          ? unknown
          : ObjectParts<Value, Shape, Path>;

type Parts<Value, Shape, Path extends string> = Value extends Primitive
  ? Value
  : Value extends readonly unknown[]
    ? ListParts<Value, ListMembers<Shape>, Path>
    : Value extends Function
      ? (...args: any) => WithKnownKeys<ResultOf<Value>, ResultOf<Shape>, `${Path}()`>
      : Value extends { [key: string]: unknown }
        ? ObjectParts<Value, IfResolved<ShapesFor<Value, Shape>, Shape, Path>, Path>
        : DeclaredParts<Value, Shape, Path>;

/** The value has to fit one member of the shape, with that member's keys. */
type PartsOfOneMember<Value, Shape, Path extends string> = Shape extends Primitive
  ? Shape
  : Shape & Parts<Value, Shape, Path>;

/** A shape such as `T | Box<T>` has a member that cannot be looked into, so its other members are tried first. */
type ByParts<Value, Shape, Path extends string> =
  IsUnresolved<Shape, Path> extends false
    ? PartsOfOneMember<Value, Shape, Path>
    : SurelyExtends<Value, PartsOfOneMember<Value, Shape, Path>, Path> extends true
      ? unknown
      : Parts<Value, Shape & {}, Path>;

/** `Box<T> | null` has one object among its members, and needs none of the care that several do. */
type ByMembers<Value, Shape, Path extends string, Objects = Exclude<Value, Primitive>> =
  IsIdentical<Objects, OneMember<Objects>, Path> extends true
    ? ByParts<Value, Shape, Path>
    : EveryPart<PlacesOfMembers<Value, Shape, Path>>;

/**
 * What a spread or a narrowing has added to the shape's own type parameter: `{ id: 1 }` for `T & { id: 1 }`.
 * `| {}` makes the test true whatever is generic. The index waits for `Path`, or it would be made right here.
 */
type Added<Value, Shape, Path> = [{ value: Value & {} }][[Path] extends [unknown] ? 0 : never] extends
  { value: Shape & {} & infer Rest } | {}
  ? Rest
  : never;

type ForTypeParameter<Value, Shape, Path extends string, Rest = Added<Value, Shape, Path>> =
  IsUnresolved<Rest, Path> extends true
    ? SurelyExtends<[Value, Shape & {}], [Shape, Value], Path> extends true
      ? unknown
      : NoRoomForKeys<Shape, Path>
    : [keyof Rest] extends [never]
      ? unknown
      : WithKnownKeys<Rest, Shape & {}, Path> | Extract<Shape, null | undefined>;

/** Stands for the path in the search, so that a type that recurs at many paths is searched once. */
type AnyPath = '~';

type UnlessFound<Found, Value, Shape, Path extends string> =
  IsUnresolved<Found, Path> extends false
    ? [Found] extends [never]
      ? unknown
      : UnknownKey<Found extends `${AnyPath}${infer Below}` ? `${Path}${Below}` : Found>
    : IsUnresolved<Value, Path> extends false
      ? ByMembers<Value, Shape, Path>
      : IsPartOfShape<Value, Shape, Path> extends true
        ? unknown
        : ForTypeParameter<Value, Shape, Path>;

/** A type that `Value` fits only if it has no key that `Shape` lacks, whatever its type parameters are. */
export type WithKnownKeys<Value, Shape, Path extends string> = Path extends unknown
  ? UnlessFound<UnknownPaths<Value, Shape, Path extends '' ? '' : AnyPath>, Value, Shape, Path>
  : never;
