declare function listener<Item>(next: (item: Item) => void): { next(item: Item): void };
declare const names: { listen(listener: { next(name: string): void }): void };

names.litsen(listener((name) => name.trim()));
