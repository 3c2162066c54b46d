/** Counts down by lookup, which costs less than growing a tuple and lets equal steps share a cache entry. */
type Shallower = [0, 0, 1, 2, 3, 4, 5, 6];
type Depth = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7;

type MemberDoubts<Value, Shape, Key, Left extends Depth> = Key extends keyof Value
  ? Value[Key] extends string | number | boolean | null | undefined
    ? never
    : Doubts<Value[Key], Shape[Key & keyof Shape] & {}, Left>
  : never;

/**
 * `never` when `Value` is shallow plain data whose keys every member of `Shape` has. Most values are,
 * and this settles them at a fraction of the cost of the full search, which gets all the rest.
 * Only an object literal type fits the index signature: functions, classes and interfaces do not.
 */
export type Doubts<Value, Shape, Left extends Depth = 7> = Left extends 0
  ? true
  : Value extends readonly unknown[]
    ? Shape extends readonly unknown[]
      ? Doubts<Value[number], Shape[number], Shallower[Left]>
      : true
    : Value extends { [key: string]: unknown }
      ? keyof Value extends keyof Shape
        ? MemberDoubts<Value, Shape, keyof Value, Shallower[Left]>
        : true
      : Value extends object
        ? true
        : never;
