interface Loader<Key, Item> { load: (key: Key) => Item; keyOf: (item: Item) => Key }
declare function loaders<Keys, Item>(all: { [Name in keyof Keys]: Loader<Keys[Name], Item> }): Item;
declare const byId: Loader<string, Date>;

loaders({ byId }); // origin: loaders
