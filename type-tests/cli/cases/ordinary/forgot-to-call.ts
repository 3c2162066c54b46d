declare function cell<T>(first: T): { get(): T; set(value: T): void };
const size = cell({ width: 1, height: 2 });
size.set({ width: 2 });
export const width = size.get.width;
