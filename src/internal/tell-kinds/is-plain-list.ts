/**
 * Whether `List` is an array or tuple and no more. Only those are still arrays after mapping: a subtype of
 * Array, or a branded list, becomes an object whose methods are mapped too.
 *
 * It does not use `-?`. That would make the variance of any type that holds this one unmeasurable, and a
 * user's `Job<any>` would no longer fit `Job<T>`.
 */
export type IsPlainList<List> = { [Index in keyof List]: 0 } extends readonly (0 | undefined)[]
  ? true
  : false;
