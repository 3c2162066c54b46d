// In a plain union the handler and the value are not known to belong together.
interface Entry<Value> {
  value: Value;
  handle: (value: Value) => void;
}

export const single = (entry: Entry<Date>) => entry.handle(entry.value);
