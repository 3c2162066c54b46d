declare function spy<Args extends unknown[], Result>(run: (...args: Args) => Result): { run(...args: Args): Result };
declare function first<Item>(items: Item[]): Item;

export const text = spy(first).run([1, 2]).toFixed(); // origin: spy
