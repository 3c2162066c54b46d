/** Counts down by lookup, which costs less than growing a tuple and lets equal steps share a cache entry. */
type Shallower = [0, 0, 1, 2, 3, 4, 5, 6];
type Depth = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7;

type Leaf = string | number | boolean | null | undefined;

/** `Known` is passed in because `keyof` would be worked out again for each key. */
type MemberDoubts<
  Value,
  Shape,
  Key extends keyof Value,
  Known extends keyof Shape,
  Left extends Depth,
> = Left extends 0
  ? true
  : Key extends Known
    ? Value[Key] extends Leaf
      ? never
      : Doubts<Value[Key], Shape[Key] & {}, Shallower[Left]>
    : true;

type ElementDoubts<Element, Shape, Left extends Depth> = Left extends 0
  ? true
  : Shape extends readonly unknown[]
    ? Doubts<Element, Shape[number], Shallower[Left]>
    : true;

/**
 * `never` when `Value` is shallow plain data whose keys every member of `Shape` has. Most values are,
 * and this settles them at a fraction of the cost of the full search, which gets all the rest.
 * Only an object literal type fits the index signature: functions, classes and interfaces do not.
 */
export type Doubts<Value, Shape, Left extends Depth = 7> = Value extends { [key: string]: unknown }
  ? MemberDoubts<Value, Shape, keyof Value, keyof Shape, Left>
  : Value extends Leaf
    ? never
    : Value extends readonly unknown[]
      ? ElementDoubts<Value[number], Shape, Left>
      : true;
