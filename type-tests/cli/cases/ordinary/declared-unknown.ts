declare function same<T>(value: T): T;
declare const input: unknown;
export const name = same(input).name;
