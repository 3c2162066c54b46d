import { expectTypeOf } from 'expect-type';
import type { OmitEach } from 'inferkit';

type Entry = { id: 1; kind: 'a'; readonly size?: 2 } | { id: 1; kind: 'b' } | { kind: 'c' };
expectTypeOf<OmitEach<Entry, 'id'>>().toEqualTypeOf<
  { kind: 'a'; readonly size?: 2 } | { kind: 'b' } | { kind: 'c' }
>();
expectTypeOf<OmitEach<Entry, 'id'>>().extract<{ kind: 'a' }>().toHaveProperty('size');
expectTypeOf<OmitEach<Entry, 'id' | 'kind' | 'size'>>().toEqualTypeOf<{}>();
expectTypeOf<OmitEach<{ id: 1 } | null | 'none', 'id'>>().toEqualTypeOf<{} | null | 'none'>();

interface Open {
  id: 1;
  'data-role': 'a';
  [data: `data-${string}`]: string;
}
expectTypeOf<OmitEach<Open, 'id'>['data-role']>().toEqualTypeOf<'a'>();
expectTypeOf<OmitEach<Open, 'id'>['data-other']>().toEqualTypeOf<string>();
expectTypeOf<OmitEach<{ id: 1; pick: <T>(a: T) => T }, 'id'>['pick']>().toEqualTypeOf<<T>(a: T) => T>();

expectTypeOf<OmitEach<any, 'id'>>().toBeAny();
expectTypeOf<OmitEach<never, 'id'>>().toBeNever();
expectTypeOf<OmitEach<unknown, 'id'>>().toBeUnknown();
expectTypeOf<OmitEach<{ id: 1 }, never>>().toEqualTypeOf<{ id: 1 }>();

export function generically<T extends { id: number; name: string }>(
  row: T,
  draft: OmitEach<T, 'id'>,
): OmitEach<T, 'id'> {
  expectTypeOf(draft.name.trim()).toEqualTypeOf<string>();
  const { id, ...rest } = row;
  return rest;
}
