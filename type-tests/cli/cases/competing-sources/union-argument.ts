interface Box<T> { value: T }
declare function open<T>(box: Box<T>): T;
declare const either: Box<string> | Box<number>;

export const value = open(either); // origin: open
