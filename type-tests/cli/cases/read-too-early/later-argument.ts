declare function after<T>(use: (value: T) => void, make: (seed: number) => T): void;

after((value) => value.toFixed(), (seed) => seed * 2); // origin: after
