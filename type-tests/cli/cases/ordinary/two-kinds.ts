declare function assertEqual<T>(actual: T, expected: T): void;
assertEqual(1 + 1, 'two');
