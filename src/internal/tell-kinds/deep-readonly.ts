import type { KeyWhileGeneric } from '../generic-view/key-while-generic.js';
import type { IsPlainList } from './is-plain-list.js';
import type { IsSingleKey } from './is-single-key.js';
import type { Primitive } from './primitive.js';

/** A copy of the public members is assignable to the type unless it also has private ones or a signature. */
export type IsCopyable<T> = { [Key in keyof T]: T[Key] } extends T ? true : false;

type ReadonlyMembers<T, Keys> = Keys extends 'all keys'
  ? { readonly [Key in keyof T]: DeepReadonly<T[Key], Keys> }
  : { readonly [Key in keyof T as IsSingleKey<Key> extends true ? Key : never]: DeepReadonly<T[Key], Keys> };

/** Renaming keeps this an object type. A mapped array would work out its elements at once, and without end. */
type ReadonlyElements<List, Keys> = {
  readonly [Key in keyof List as Key & (number | `${number}` | 'length')]: DeepReadonly<List[Key], Keys>;
};

type ReadonlyEach<T, Keys> = T extends Primitive | Function
  ? T
  : T extends readonly unknown[]
    ? IsPlainList<T> extends true
      ? ReadonlyElements<T, Keys> & readonly unknown[]
      : T
    : T extends object
      ? IsCopyable<T> extends true
        ? ReadonlyMembers<T, Keys>
        : T
      : T;

/**
 * `T` with `readonly` at every level, for comparing types as if they had no such modifier. A mapped type
 * works out a member only when it is asked for, so this ends on recursive types. A type parameter is
 * left as it is, or the compiler would try every level that it might have.
 */
export type DeepReadonly<T, Keys = 'all keys'> = {
  generic: T;
  [resolved: number]: ReadonlyEach<T, Keys>;
}[KeyWhileGeneric<T>];
