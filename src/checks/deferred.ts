/**
 * The index for `{ generic: …; [resolved: number]: … }`, a type that generic code sees differently from
 * concrete code. While `T` is generic this stays deferred, nothing is inferred through it, and its
 * constraint is `Key` alone, because a conditional's constraint leaves out a branch that is `any`.
 * Once `T` is known it is `any`, which picks the index signature.
 */
export type KeyWhileGeneric<T, Key = 'generic'> = [T] extends [unknown] ? any : Key;
