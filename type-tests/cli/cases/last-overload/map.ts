declare function size(text: string): number;
declare function size(list: unknown[]): bigint;
declare function pipe<A, B>(value: A, step: (value: A) => B): B;

export const length = pipe('four', size); // origin: pipe
