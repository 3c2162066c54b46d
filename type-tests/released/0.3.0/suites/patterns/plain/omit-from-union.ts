import { expectTypeOf } from 'expect-type';

// Only the keys that every member has are left.
type Entry = { id: number; kind: 'text'; body: string } | { id: number; kind: 'link'; url: string };
expectTypeOf<Omit<Entry, 'id'>>().toEqualTypeOf<{ kind: 'text' | 'link' }>();
