// One shared type parameter rejects an unrelated type, and lets a subtype through.
import { expectTypeOf } from 'expect-type';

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
declare const note: Reference<Note>, pinned: Map<string, PinnedNote>, dates: Map<string, Date>;
declare function resolve<T>(reference: Reference<T>, map: Map<string, T>): T;

expectTypeOf(resolve(note, pinned)).toEqualTypeOf<Note>();
