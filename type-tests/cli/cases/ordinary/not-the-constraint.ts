declare function longest<T extends { length: number }>(first: T, second: T): T;
longest(10, 20);
