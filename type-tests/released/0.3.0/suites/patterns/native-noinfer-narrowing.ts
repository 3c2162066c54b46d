// A result guarded by NoInfer should still narrow as a discriminated union.
// Reported at https://github.com/TanStack/query/issues/11018
import { expectTypeOf } from 'expect-type';
import type { NoInfer } from 'inferkit';

type Parcel = { state: 'sent'; carrier: string } | { state: 'held'; reason: string };
interface Loaded<T> {
  value: T | undefined;
}
declare const fetchParcel: () => Parcel;
declare function load<T>(source: () => T): Loaded<NoInfer<T>>;

const loaded = load(fetchParcel);
const held = loaded.value?.state === 'sent' ? undefined : loaded.value;
expectTypeOf(held?.reason).toEqualTypeOf<string | undefined>();
