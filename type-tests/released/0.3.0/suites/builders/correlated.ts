import { expectTypeOf } from 'expect-type';
import type { Correlated, Template } from 'inferkit';

interface Entry<Value, Kind> {
  kind: Kind;
  value: Value;
  handle: (value: Value) => void;
}
interface EntryTemplate extends Template {
  shape: Entry<this['A'], this['B']>;
}
interface Payloads {
  day: Date;
  readonly note?: string;
  flag: boolean;
}

expectTypeOf<Correlated<EntryTemplate, Payloads>>().toEqualTypeOf<
  Entry<Date, 'day'> | Entry<string | undefined, 'note'> | Entry<boolean, 'flag'>
>();
expectTypeOf<Correlated<EntryTemplate, Payloads, 'day'>>().toEqualTypeOf<Entry<Date, 'day'>>();
expectTypeOf<Correlated<EntryTemplate, Payloads, never>>().toBeNever();
expectTypeOf<Correlated<EntryTemplate, { a: any }>>().toEqualTypeOf<Entry<any, 'a'>>();

export function dispatch<Kind extends keyof Payloads>(
  entry: Correlated<EntryTemplate, Payloads, Kind>,
): Payloads[Kind] {
  entry.handle(entry.value);
  return entry.value;
}
expectTypeOf(
  dispatch({ kind: 'day', value: new Date(), handle: (day) => day.getTime() }),
).toEqualTypeOf<Date>();
