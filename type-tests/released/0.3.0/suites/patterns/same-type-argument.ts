// A reference and a map must agree on their entity type, not merely overlap.
import { expectTypeOf } from 'expect-type';
import type { Invariant, Same } from 'inferkit';

interface Note {
  text: string;
}
interface PinnedNote extends Note {
  pinned: true;
}
interface Reference<T> {
  id: string;
  value: T;
}
declare const note: Reference<Note>,
  notes: Map<string, Note>,
  pinned: Map<string, PinnedNote>,
  dates: Map<string, Date>;

declare function resolve<A, B>(reference: Reference<A>, map: Map<string, B> & Same<A, B>): A;
expectTypeOf(resolve(note, notes)).toEqualTypeOf<Note>();
export function forwards<T>(reference: Reference<T>, map: Map<string, T>): T {
  return resolve(reference, map);
}

interface Id<T> extends Invariant<T> {
  id: string;
}
declare const noteId: Id<Note>, pinnedId: Id<PinnedNote>;
declare function link<T>(from: Id<T>, to: Id<T>): void;
link(noteId, noteId);
