declare function later<Args extends unknown[], Result>(run: (...args: Args) => Result): (...args: Args) => Promise<Result>;
declare function find(id: number): { name: string };
declare function find(ids: number[]): { name: string }[];

const findLater = later(find); // origin: later
export const one = findLater(1);
