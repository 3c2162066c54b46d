declare function list<T = string>(): T[];
declare function first<T extends { id: number }>(items: T[]): T;

export const name = first(list()).name; // origin: list (also fair: no-source)
