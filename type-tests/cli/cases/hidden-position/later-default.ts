// needs: 5.4
type Stored<Value, Key> = Key extends { holds: infer Held } ? Held : Value;
declare function put<Value = unknown, Key extends object = object>(key: Key, value: NoInfer<Stored<Value, Key>>): void;

export function remember<Item, Name extends object>(name: Name, item: Item): void {
  put(name, item); // origin: put
}
