/**
 * The index for `{ generic: …; [resolved: number]: … }`, a type that generic code sees differently from
 * concrete code. While `T` is generic this stays deferred, nothing is inferred through it, and its
 * constraint is `Key` alone, because a conditional's constraint leaves out a branch that is `any`.
 * Once `T` is known it is `any`, which picks the index signature.
 */
export type KeyWhileGeneric<T, Key = 'generic'> = [T] extends [unknown] ? any : Key;

/**
 * As a member of such a type, it makes the one from a second installed copy differ at once. The compiler
 * then compares the two by their `generic` members, and not all through their recursion. No value has it.
 */
export declare class ThisCopy {
  protected readonly own: never;
}
