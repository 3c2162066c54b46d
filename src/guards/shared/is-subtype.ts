type Reduced<Pair> = Pair extends [infer Either, infer Either] ? Either : never;

/** A conditional, or `Reduced` would be answered here for the type parameters themselves. */
type Tagged<T, Target> = [T | Target] extends [unknown] ? [[T, 0], [Target, number]] : never;

/**
 * Whether `T` is a strict subtype of `Target`, the relation that an `if` narrows by. It is finer than
 * assignability: `any[]` is no subtype of `string[]`, nor `{}` of `{ a?: 1 }`. Two candidates for one
 * `infer` are united with subtypes removed, and the tags let only the first be the one that goes.
 */
export type IsSubtype<T, Target> = [T] extends [Target]
  ? [Extract<Reduced<Tagged<T, Target>>, [unknown, 0]>] extends [never]
    ? true
    : false
  : false;
