// Removing a key keeps a union discriminated, and keeps the named keys that stand beside an index signature.
import { expectTypeOf } from 'expect-type';
import type { OmitEach } from 'inferkit';

type Entry =
  { id: number; kind: 'text'; body: string } | { id: number; kind: 'link'; url: string; title?: string };
declare function insert(entry: OmitEach<Entry, 'id'>): void;

insert({ kind: 'link', url: 'u' });

interface Open {
  id: number;
  readonly name: string;
  [extra: string]: unknown;
}
declare const open: OmitEach<Open, 'id'>;
expectTypeOf(open.name).toEqualTypeOf<string>();
