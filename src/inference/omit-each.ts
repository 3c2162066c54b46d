import type { HasIndexKey } from './has-index-key.js';
import type { KeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';

/** Renaming keeps the named keys beside an index signature, which `Omit` loses to `keyof`. */
type OmitByRenaming<T, Key> = T extends unknown
  ? { [Name in keyof T as Name extends Key ? never : Name]: T[Name] }
  : never;

/**
 * `Omit` where it is right, because a hover or a declaration then shows `Omit<Options, 'id'>` and not every
 * member.
 */
type OmitMembers<T, Key extends PropertyKey> = T extends object
  ? HasIndexKey<keyof T> extends true
    ? OmitByRenaming<T, Key>
    : Omit<T, Key>
  : T;

// Generic code sees `Omit`, which is the type that the compiler gives to `const { id, ...rest } = value`.
/**
 * Use it in place of `Omit` when `T` may be a union or have an index signature. `Omit` keeps only the keys
 * that all members share, and loses the named keys beside an index signature; this removes `Key` from each
 * member and keeps the rest. A member with no index signature shows as `Omit<Member, Key>`, so hovers and
 * declarations keep your names. Inside a generic function it is `Omit<T, Key>`, so the result of
 * `const { id, ...rest } = value` fits it.
 *
 * @typeParam T - An object type, or a union of them.
 * @typeParam Key - The keys to remove. A member that lacks one is left as it is.
 * @example
 * ```ts
 * import type { OmitEach } from 'inferkit';
 *
 * type Entry =
 *   | { id: number; kind: 'text'; body: string }
 *   | { id: number; kind: 'link'; url: string };
 * declare function insert(entry: OmitEach<Entry, 'id'>): void;
 *
 * insert({ kind: 'link', url: '/' });
 * // @ts-expect-error 'body' does not exist in type
 * insert({ kind: 'link', body: '' });
 * ```
 */
export type OmitEach<T, Key extends PropertyKey> = {
  generic: Omit<T, Key>;
  [resolved: number]: OmitMembers<T, Key>;
}[KeyWhileGeneric<T>];
