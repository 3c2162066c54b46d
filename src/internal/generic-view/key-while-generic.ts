/**
 * The index for `{ generic: …; [resolved: number]: … }`, a type that generic code sees differently from
 * concrete code. While `T` is generic this stays deferred, nothing is inferred through it, and its
 * constraint is `'generic'` alone, because a conditional's constraint leaves out a branch that is `any`.
 * Once `T` is known it is `any`, which picks the index signature.
 *
 * The object is written out at each use: as arguments of a helper, both sides would be worked out eagerly.
 */
export type KeyWhileGeneric<T> = [T] extends [unknown] ? any : 'generic';

/** The same, for a type that generic code sees in one of several ways. */
export type ChosenKeyWhileGeneric<T, Key> = [T] extends [unknown] ? any : Key;
