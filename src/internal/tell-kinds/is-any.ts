/**
 * Whether `T` is `any`, the only type that leaves `1 & T` wide enough for `0`. The brackets are for the
 * `any` of an import that did not resolve: a conditional that tests that one bare is itself `any`.
 */
export type IsAny<T> = [0] extends [1 & T] ? true : false;
