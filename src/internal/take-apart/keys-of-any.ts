/** The keys that any member of a union has, where `keyof` gives those that all of them have. */
export type KeysOfAny<T> = T extends unknown ? keyof T : never;
