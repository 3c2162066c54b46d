declare function flow<A, B, C>(first: (a: A) => B, second: (b: B) => C): (a: A) => C;

export const size = flow((text) => text.length, (length) => length > 1); // origin: flow
