declare function either<T>(first: T, second: T): T;
declare const known: Date, maybe: Date | undefined;
either(known, maybe).getTime();
