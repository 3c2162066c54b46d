/**
 * `T` if it has a single member, and `never` if it is a union. The conditional takes one member at a
 * time, while `AllMembers` keeps them all, and only a sole member has the whole assignable to it.
 */
export type UnlessUnion<T, AllMembers = T> = T extends unknown
  ? [AllMembers] extends [T]
    ? T
    : never
  : never;
