// The compiler moves an error into a literal when the parameter's type fails at that same key. So a
// failed check mirrors the way to each unknown key, and has an error there. A passing one never gets here.
import type { IsAny } from '../../internal/is-any.js';
import type { OneMember } from '../../internal/one-member.js';
import type { ResultOf } from '../../internal/result-of.js';
import type { Advised, Flagged, SpellingFix } from '../advice.js';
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
type CanBeMarked<Member, How> =
  IsAny<Member> extends true
    ? false
    : [Member] extends [How extends 'alone' ? never : null | undefined]
      ? false
      : true;

/**
 * An object gets a string, against which the compiler neither lists missing members nor looks for excess
 * ones. Beside the value's own type that would do harm if the two had a key in common.
 */
type Mark<Member, Path, How> = How extends 'alone'
  ? [Member] extends [object]
    ? Sentence<Path>
    : Flagged<'unknown key', Path, SpellingFix>
  : [Member, keyof Member & keyof string] extends [object, never]
    ? Sentence<Path>
    : Advised<'unknown key', Path, SpellingFix>;

type KeysToMark<
  Value,
  Shapes,
  Path extends string,
  Stray,
  How,
  Key extends keyof Value = keyof Value,
> = Key extends Stray
  ? CanBeMarked<Value[Key], How> extends true
    ? Key
    : never
  : [UnknownPaths<Value[Key], ShapeAtKey<Shapes, Key>, PathTo<Path, Key>>] extends [never]
    ? never
    : Key;

/** The sentence brings a string's members along. `any` keeps them from failing the value's keys of those names. */
type ObjectMarks<Value, Shapes, Path extends string, Stray, How> =
  KeysToMark<Value, Shapes, Path, Stray, How> extends infer Marked
    ? {
        [Key in (Marked | keyof string) & keyof Value]: Key extends Marked
          ? Key extends Stray
            ? Mark<Value[Key], PathTo<Path, Key>, How>
            : Marks<Value[Key], ShapeAtKey<Shapes, Key>, PathTo<Path, Key>, How>
          : any;
      }
    : never;

type MarksAmong<Value, Shapes, Path extends string, How> = [KnowingEveryKey<Value, Shapes>] extends [never]
  ? ObjectMarks<Value, Shapes, Path, StrayKeys<Value, Shapes>, How>
  : ObjectMarks<Value, KnowingEveryKey<Value, Shapes>, Path, never, How>;

/** Renaming keeps this an object type. A mapped array would work out its elements at once, and without end. */
type ListMarks<List extends readonly unknown[], Shapes, Path extends string, How> = List extends unknown
  ? {
      [
        Position in keyof List as Position &
          (number extends List['length'] ? number | `${number}` : `${number}`)
      ]: Position extends `${number}`
        ? Marks<List[Position], ShapeAtPosition<Shapes, Position>, `${Path}[${Position}]`, How>
        : Marks<List[Position], Shapes[number & keyof Shapes], `${Path}[]`, How>;
    }
  : never;

/** A list gets its sentence inside a function type, since a string would add its characters to the elements. */
type MarksFor<Value, Shape, Path extends string, How, Whole, Paths> = [Paths] extends [never]
  ? Value & Whole
  : Value extends readonly unknown[]
    ? (() => Sentence<Paths>) & Whole & ListMarks<Value, Candidates<Value, ListMembers<Shape>>, Path, How>
    : Value extends { [key: string]: unknown }
      ? Sentence<Paths> & Whole & MarksAmong<Value, ShapesFor<Value, Shape>, Path, How>
      : [Value, How] extends [(...args: any) => infer Result, 'alone']
        ? Whole & ((...args: any) => Marks<Result, ResultOf<Shape>, `${Path}()`, How>)
        : Sentence<Paths> & Whole;

/**
 * A type that `Value` fails at each of its unknown keys. `Whole` stands after the sentence, which has to
 * come as early as it can, since the compiler cuts a printed type at about 320 characters.
 */
export type Marks<Value, Shape, Path extends string, How, Whole = unknown> =
  IsAny<Value> extends true
    ? unknown
    : Value extends unknown
      ? MarksFor<Value, Shape, Path, How, Whole, Extract<UnknownPaths<Value, Shape, Path>, string>>
      : never;
