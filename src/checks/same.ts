import type { DeepReadonly } from '../internal/tell-kinds/deep-readonly.js';
import type { IsSingleKey } from '../internal/tell-kinds/is-single-key.js';
import type { KeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';
import type { PrimitiveOf } from '../internal/tell-kinds/primitive.js';
import type { PerInstalledCopy } from '../internal/generic-view/per-installed-copy.js';
import type { Unaliased } from '../internal/generic-view/unaliased.js';
import type { UnlessUnion } from '../internal/take-apart/unless-union.js';
import type { CompileError } from './compile-error.js';
import type { UnknownPaths } from './unknown-keys/search.js';

type Different<A, B> = Unaliased<CompileError<'the two types must be the same', [A, B]>>;

/** Types that differ only in optional members are assignable both ways. */
type SameKeys<A, B> = [UnknownPaths<A, B, '', 'compared'> | UnknownPaths<B, A, '', 'compared'>] extends [
  never,
]
  ? unknown
  : Different<A, B>;

/** A string enum is the one union of strings that its own values are not assignable to. */
type IsAllStrings<A> = [A] extends [string]
  ? string extends A
    ? true
    : `${A}` extends A
      ? false
      : true
  : false;

/** Whether `A` is what the literal widens to: its primitive or its enum. */
type IsWidened<A, Literal> = Literal extends object
  ? false
  : Literal extends string
    ? IsSingleKey<Literal> extends true
      ? IsAllStrings<A>
      : false
    : Literal extends infer Kind extends number | bigint | boolean
      ? [A, PrimitiveOf<Kind>] extends [PrimitiveOf<Kind>, A]
        ? true
        : false
      : false;

/** The compiler widens the literal that it infers for a bare `A`, and keeps the one for `B & Same<A, B>`. */
type NearlySame<A, B> = [B, true] extends [A, IsWidened<A, UnlessUnion<B>>]
  ? unknown
  : [A, B] extends [DeepReadonly<B>, DeepReadonly<A>]
    ? SameKeys<A, B>
    : Different<A, B>;

// Written directly and not through `Check`, so that the compiler rules out the false branch for one `T`
// passed twice.
/**
 * Use it where one shared `T` would let two arguments meet at a supertype. Written `B & Same<A, B>`, it
 * checks that each type is assignable to the other and that they have the same keys at every level.
 * `readonly` makes no difference, and `any` matches everything but `never`. A generic caller may pass one
 * `T` twice.
 *
 * The compiler widens a literal for `A` and keeps it for `B`, so a single literal `B` also counts as the
 * same as its primitive or enum: `diff(1, 2)` passes.
 *
 * @typeParam A - The type of the first argument.
 * @typeParam B - The type of the argument that the check stands on.
 * @example
 * ```ts
 * import type { Same } from 'inferkit';
 *
 * declare function diff<A, B>(before: A, after: B & Same<A, B>): void;
 * declare const full: { id: number; name: string };
 * declare const bare: { id: number };
 *
 * diff(full, full);
 * // @ts-expect-error the two types must be the same
 * diff(bare, full);
 * ```
 */
export type Same<A, B> = [A, B] extends [B, A]
  ? { copy: PerInstalledCopy; generic: unknown; [resolved: number]: SameKeys<A, B> }[KeyWhileGeneric<A | B>]
  : {
      copy: PerInstalledCopy;
      generic: Different<A, B>;
      [resolved: number]: NearlySame<A, B>;
    }[KeyWhileGeneric<A | B>];
