declare function both<State>(first: (state: State) => number, second: (state: State) => number): (state: State) => number;
declare const width: (state: { width: number }) => number, height: (state: { height: number }) => number;

export const area = both(width, height); // origin: both
