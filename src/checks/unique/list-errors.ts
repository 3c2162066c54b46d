import type { IsAny } from '../../internal/tell-kinds/is-any.js';
import type { OneMember } from '../../internal/take-apart/one-member.js';
import type { Unaliased } from '../../internal/generic-view/unaliased.js';
import type { ErrorWithFix, OneLineError, ErrorPlacement } from '../shared/advice.js';
import type { CompileError } from '../compile-error.js';
import type { LaterCopies, Repeated, NonLiterals } from './repeats.js';

type EntryMark<Message extends string, Entry, Fix extends string, Placement> =
  IsAny<Entry> extends true
    ? unknown
    : Placement extends 'alone'
      ? OneLineError<Message, Entry, Fix>
      : [Entry] extends [null | undefined]
        ? unknown
        : ErrorWithFix<Message, Entry, Fix>;

/** The compiler moves an error into a list when the parameter's type fails at that same position. */
type EntryMarks<List, Positions, Message extends string, Fix extends string, Placement> = {
  readonly [Position in keyof List]: Position extends Positions
    ? EntryMark<Message, List[Position], Fix, Placement>
    : unknown;
};

/** In a long message the compiler cuts type arguments short, but never a string literal. */
type EntrySentence<Message extends string, Entry, Fix extends string> = Message extends unknown
  ? () => `${Message}${Entry extends string | number | bigint | boolean ? (string extends Entry ? '' : ` ${Entry}`) : ''}: ${Fix}`
  : never;

type Failed<
  List,
  Positions,
  Message extends string,
  Entries,
  Fix extends string,
  Placement,
> = List extends unknown
  ? EntrySentence<Message, OneMember<Entries>, Fix> &
      CompileError<Message, Entries> &
      EntryMarks<List, Positions, Message, Fix, Placement>
  : never;

type NonLiteralPositions<
  List,
  Position extends keyof List = keyof List & `${number}`,
> = Position extends unknown ? ([NonLiterals<List[Position]>] extends [never] ? never : Position) : never;

/** The error for each member of `List` that may repeat an entry, or `never`. */
export type UniqueErrors<
  List extends readonly unknown[],
  Placement extends ErrorPlacement,
> = List extends unknown
  ? number extends List['length']
    ? ErrorWithFix<'the list must have a fixed length', List, 'write it in the call, or declare it as const'>
    : [NonLiterals<List[number]>] extends [never]
      ? [Repeated<List>] extends [never]
        ? never
        : Failed<List, LaterCopies<List>, 'duplicate entry', Repeated<List>, 'remove it', Placement>
      : Failed<
          List,
          NonLiteralPositions<List>,
          'entries must be literals',
          NonLiterals<List[number]>,
          'write the value here',
          Placement
        >
  : never;

export type GenericList = Unaliased<
  CompileError<'a generic list cannot be checked: give your own parameter this check, and pass <List> in the call'>
>;
