import type { HasOnlySignature } from './has-only-signature.js';
import type { OneMember } from '../take-apart/one-member.js';
import type { ToFunction } from './overloaded.js';
import type { Signature, Signatures } from './signatures.js';
import type { WithoutPart } from '../take-apart/without-part.js';

export type OwnKeys<F> = F extends unknown ? Exclude<keyof F, keyof Function> : never;

type WithoutEach<F, Left, Key = OneMember<Left>> = [Left] extends [never]
  ? F
  : WithoutEach<WithoutPart<F, Pick<F, Key & keyof F>>, Exclude<Left, Key>>;

/**
 * The bare function in `fn & { a } & { b }`, which is what `Object.assign` makes. The added parts are
 * recognised if one holds all the members, or each holds one.
 */
export type WithoutAssigned<F, Bare = WithoutPart<F, Pick<F, OwnKeys<F> & keyof F>>> = [
  OwnKeys<Bare>,
] extends [never]
  ? Bare
  : WithoutEach<F, OwnKeys<F>>;

/** A type predicate is not part of a signature as `Signatures` reads it. */
type CopyOf<F, Only extends Signature> = F extends (value: any, ...rest: infer Rest) => value is infer Proven
  ? [Proven] extends [Only[1][0]]
    ? (value: Only[1][0], ...rest: Rest) => value is Proven
    : () => never
  : ToFunction<Only[0], Only[1], Only[2]>;

/**
 * `Copy`, unless `F` is generic, since a generic signature cannot be copied. Then it is a union of `F` with
 * another function. A union has only the members that all of it has, so the properties are gone, and a call
 * to it keeps the type parameters of its one generic member.
 */
type OnlySignature<F, Copy> = HasOnlySignature<F, Copy> extends true ? Copy : F | (() => never);

type Rebuilt<F, ForOverloads> =
  Signatures<F> extends [infer Only extends Signature] ? OnlySignature<F, CopyOf<F, Only>> : ForOverloads;

/** How `F` is called, without its own members. Overloads that cannot be parted from those give `ForOverloads`. */
export type CallOnly<F, ForOverloads> = F extends unknown
  ? [OwnKeys<WithoutAssigned<F>>] extends [never]
    ? WithoutAssigned<F>
    : Rebuilt<F, ForOverloads>
  : never;
