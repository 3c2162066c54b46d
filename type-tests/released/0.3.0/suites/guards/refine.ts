import { expectTypeOf } from 'expect-type';
import { refine, type Guard, type Refinement } from 'inferkit';

type Id = { id: number };
type Title = { title: string };
declare const hasId: Guard<Id>,
  hasTitle: Guard<Title>,
  isText: Guard<string>,
  isLong: (value: unknown) => boolean;
declare const rows: unknown[], anything: any[], nothing: never[];

expectTypeOf(refine(hasId)).toEqualTypeOf<Refinement<Id>>();
expectTypeOf(rows.filter(refine(hasId)).filter(refine(hasTitle))).toEqualTypeOf<(Id & Title)[]>();
expectTypeOf(['a', new Date()].filter(refine(isText))).toEqualTypeOf<string[]>();
expectTypeOf((['a', 1] as const).filter(refine(isText))).toEqualTypeOf<'a'[]>();
expectTypeOf(['a', new Date()].find(refine(isText))).toEqualTypeOf<string | undefined>();
expectTypeOf(anything.filter(refine(hasId))).toEqualTypeOf<Id[]>();
expectTypeOf(nothing.filter(refine(hasId))).toEqualTypeOf<never[]>();

declare function isDefined<T>(value: T): value is NonNullable<T>;
expectTypeOf([new Date(), null].filter(refine(isDefined))).toEqualTypeOf<Date[]>();

declare function isRecent(value: object, days: number): value is Date;
export function directly(value: Id | Date) {
  if (refine(isRecent)(value, 7)) expectTypeOf(value).toEqualTypeOf<Date>();
}

export const generically = <T>(items: T[]): (T & Id)[] => items.filter(refine(hasId));

// What an `if` keeps is kept, also where its intersection with the guarded type would be `never`.
enum Door {
  Open = 'open',
  Shut = 'shut',
}
declare const doors: Door[], isOpenText: Guard<'open'>;
expectTypeOf(doors.filter(refine(isOpenText))).toEqualTypeOf<Door.Open[]>();
declare const idsOrText: (Id | string)[], isOpenRecord: Guard<Record<string, unknown>>;
expectTypeOf(idsOrText.filter(refine(isOpenRecord))).toEqualTypeOf<Id[]>();
