// The compiler moves an error into a literal when the parameter's type fails at that same key. So a
// failed check mirrors the way to each unknown key, and has an error there. A passing one never gets here.
import type { IsAny } from '../../internal/tell-kinds/is-any.js';
import type { OneMember } from '../../internal/take-apart/one-member.js';
import type { ResultOf } from '../../internal/read-overloads/result-of.js';
import type { ErrorWithFix, OneLineError, SpellingFix } from '../shared/advice.js';
import type { ListMembers, ShapeAtPosition } from './inspect-list.js';
import type { KnowingEveryKey, ShapeAtKey, ShapesFor, StrayKeys } from './keys.js';
import type { Candidates, PathTo } from './place.js';
import type { UnknownPaths } from './search.js';

/** In a long message the compiler cuts type arguments and members short, but never a string literal. */
type Sentence<Paths> = `unknown key ${OneMember<Paths> & string}: ${SpellingFix}`;

/**
 * `any` passes for every mark, and `null` would turn one into `never`. Such a key gets none, and the
 * object around it reports it by name.
 */
type CanBeMarked<Member, Placement> =
  IsAny<Member> extends true
    ? false
    : [Member] extends [Placement extends 'alone' ? never : null | undefined]
      ? false
      : true;

/**
 * The type that an unknown key's value is checked against. For an object that is a sentence as a string,
 * since against an object type the compiler would go on to list missing members. Intersected with the value's
 * own type, a string would clash with a key such as `length`, so there it is an error type.
 */
type Mark<Member, Path, Placement> = Placement extends 'alone'
  ? [Member] extends [object]
    ? Sentence<Path>
    : OneLineError<'unknown key', Path, SpellingFix>
  : [Member, keyof Member & keyof string] extends [object, never]
    ? Sentence<Path>
    : ErrorWithFix<'unknown key', Path, SpellingFix>;

type KeysToMark<
  Value,
  Shapes,
  Path extends string,
  Stray,
  Placement,
  Key extends keyof Value = keyof Value,
> = Key extends Stray
  ? CanBeMarked<Value[Key], Placement> extends true
    ? Key
    : never
  : [UnknownPaths<Value[Key], ShapeAtKey<Shapes, Key>, PathTo<Path, Key>>] extends [never]
    ? never
    : Key;

/**
 * The marks for one object. It is intersected with a sentence, which brings the members of `string` along.
 * Giving a key such as `length` the type `any` stops the value from failing there by accident.
 */
type ObjectMarks<Value, Shapes, Path extends string, Stray, Placement> =
  KeysToMark<Value, Shapes, Path, Stray, Placement> extends infer Marked
    ? {
        [Key in (Marked | keyof string) & keyof Value]: Key extends Marked
          ? Key extends Stray
            ? Mark<Value[Key], PathTo<Path, Key>, Placement>
            : Marks<Value[Key], ShapeAtKey<Shapes, Key>, PathTo<Path, Key>, Placement>
          : any;
      }
    : never;

type MarksAmong<Value, Shapes, Path extends string, Placement> = [KnowingEveryKey<Value, Shapes>] extends [
  never,
]
  ? ObjectMarks<Value, Shapes, Path, StrayKeys<Value, Shapes>, Placement>
  : ObjectMarks<Value, KnowingEveryKey<Value, Shapes>, Path, never, Placement>;

/** Renaming keeps this an object type. A mapped array would work out its elements at once, and without end. */
type ListMarks<List extends readonly unknown[], Shapes, Path extends string, Placement> = List extends unknown
  ? {
      [
        Position in keyof List as Position &
          (number extends List['length'] ? number | `${number}` : `${number}`)
      ]: Position extends `${number}`
        ? Marks<List[Position], ShapeAtPosition<Shapes, Position>, `${Path}[${Position}]`, Placement>
        : Marks<List[Position], Shapes[number & keyof Shapes], `${Path}[]`, Placement>;
    }
  : never;

/** A list gets its sentence inside a function type, since a string would add its characters to the elements. */
type MarksFor<Value, Shape, Path extends string, Placement, Summary, Paths> = [Paths] extends [never]
  ? Value & Summary
  : Value extends readonly unknown[]
    ? (() => Sentence<Paths>) &
        Summary &
        ListMarks<Value, Candidates<Value, ListMembers<Shape>>, Path, Placement>
    : Value extends { [key: string]: unknown }
      ? Sentence<Paths> & Summary & MarksAmong<Value, ShapesFor<Value, Shape>, Path, Placement>
      : [Value, Placement] extends [(...args: any) => infer Result, 'alone']
        ? Summary & ((...args: any) => Marks<Result, ResultOf<Shape>, `${Path}()`, Placement>)
        : Sentence<Paths> & Summary;

/**
 * A type that `Value` fails at each of its unknown keys. `Summary` is the `CompileError` that programs can
 * match on. It comes after the sentence, since the compiler cuts a printed type at about 320 characters.
 */
export type Marks<Value, Shape, Path extends string, Placement, Summary = unknown> =
  IsAny<Value> extends true
    ? unknown
    : Value extends unknown
      ? MarksFor<Value, Shape, Path, Placement, Summary, Extract<UnknownPaths<Value, Shape, Path>, string>>
      : never;
