// Call a union member's handler with that same member's value.
// Reported at https://github.com/microsoft/TypeScript/issues/30581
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
  note: string;
}
function dispatch<K extends keyof Payloads>(entry: Correlated<EntryTemplate, Payloads, K>) {
  entry.handle(entry.value);
}
declare const entries: Correlated<EntryTemplate, Payloads>[];
entries.forEach((entry) => dispatch(entry));
