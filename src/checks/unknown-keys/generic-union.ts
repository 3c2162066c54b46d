// One type for several parts of a generic value: the members of a union, or the elements of a list with a rest.
import type { IsIdentical } from '../../internal/never-waits/identical.js';
import type { SurelyExtends } from '../../internal/never-waits/is-unresolved.js';
import type { OneMember } from '../../internal/take-apart/one-member.js';
import type { Primitive } from '../../internal/tell-kinds/primitive.js';
import type { Unaliased } from '../../internal/generic-view/unaliased.js';
import type { CompileError } from '../compile-error.js';
import type { WithKnownKeys } from './generic-value.js';
import type { AnyPlace, Place } from './place.js';

/** Without `object`, a value that shares no key with an all-optional `Other` would count as not fitting it. */
type FitsObject<Value, Other> = Value extends unknown
  ? { value: Value } extends { value: Other & object }
    ? true
    : false
  : never;

/** The parts whose value may be assignable to `Other`. */
type PartsWithin<Part, Other> = Part extends AnyPlace
  ? SurelyExtends<FitsObject<Part['value'], Other>, false, Part['path']> extends true
    ? never
    : Part
  : never;

type OtherParts<Part, Chosen> = Part extends AnyPlace
  ? IsIdentical<Part, Chosen, Part['path']> extends true
    ? never
    : Part
  : never;

/** One at a time: `IntersectParameters` would look into each type, and never end for a recursive one. */
type AllKnownKeys<Parts, Chosen = OneMember<Parts>> = [Parts] extends [never]
  ? unknown
  : Chosen extends AnyPlace
    ? WithKnownKeys<Chosen['value'], Chosen['shape'], Chosen['path']> &
        AllKnownKeys<OtherParts<Parts, Chosen>>
    : never;

/** A part may fail what is asked of its subtype, and the compiler would only blame a missing member. */
type AdviceIfSeveral<Parts, Path> =
  IsIdentical<Parts, OneMember<Parts>, Path> extends true
    ? never
    : CompileError<'a generic type beside its subtype may hide unknown keys: assign the value to a variable of the expected type first'>;

type WithSubtypes<Own, Within, Path> = Unaliased<
  AdviceIfSeveral<Within, Path> | (Own & AllKnownKeys<Within>)
>;

/**
 * A type that all the parts fit only if each has known keys. With a plain union of `WithKnownKeys`,
 * `Box<T> & { stray: 1 }` would pass as a `Box<T>`. So a part also has to fit what is asked of its subtypes.
 */
export type EveryPart<Part, AllParts = Part> = Part extends AnyPlace
  ? | Extract<Part['value'], Primitive>
    | WithSubtypes<Part['value'], PartsWithin<AllParts, Part['value']>, Part['path']>
  : never;

/** A path of several keys starts again from `…`. Otherwise each level of a recursive union would be a new type. */
export type PlacesOfMembers<Value, Shape, Path extends string> = Value extends unknown
  ? Place<Value, Shape, Path extends `${string}.${string}` ? '…' : Path>
  : never;
