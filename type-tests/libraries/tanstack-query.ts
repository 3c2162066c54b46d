import { expectTypeOf } from 'expect-type';
import {
  QueryClient,
  QueryObserver,
  type QueryObserverOptions,
  type QueryObserverResult,
  type Updater,
} from '@tanstack/query-core';
import { define } from 'inferkit';
import type { NoInfer } from 'inferkit';

type Parcel = { state: 'sent'; carrier: string } | { state: 'held'; reason: string };
declare function fetchParcel(): Promise<Parcel>;

// The shape of the package's own hooks, with our `NoInfer` where they have the built-in.
declare function useQuery<Data>(options: QueryObserverOptions<Data>): QueryObserverResult<NoInfer<Data>>;
declare function update<Data>(
  observer: QueryObserver<Data>,
  next: Updater<NoInfer<Data> | undefined, NoInfer<Data> | undefined>,
): void;

const { data } = useQuery({ queryKey: ['parcel'], queryFn: fetchParcel });
if (data?.state === 'held') expectTypeOf(data.reason).toEqualTypeOf<string>();

const observer = new QueryObserver(new QueryClient(), {
  queryKey: ['parcel'] as readonly unknown[],
  queryFn: fetchParcel,
});
update(observer, (old) => (old?.state === 'sent' ? { ...old, carrier: old.carrier.trim() } : old));
update(observer, { state: 'held', reason: 'customs' });
// @ts-expect-error no such state
update(observer, { state: 'lost', reason: 'customs' });
// @ts-expect-error an unknown key
update(observer, { state: 'held', reason: 'customs', sinse: 1 });

export function generically<Data, Failure>(
  load: () => Promise<Data>,
  base: QueryObserverOptions<Data, Failure>,
) {
  const options = define<QueryObserverOptions<Data, Failure>>();
  options({ queryKey: ['all'], queryFn: load, select: (data) => data });
  options({ ...base, enabled: false });
  // @ts-expect-error an unknown key
  options({ ...base, enabeld: false });
}
