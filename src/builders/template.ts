import type { CompileError } from '../checks/compile-error.js';
import type { IsAny } from '../internal/is-any.js';
import type { KeyWhileGeneric } from '../internal/key-while-generic.js';
import type { Top } from '../internal/top.js';

/**
 * Describes a generic shape once, for `factory`, `recordFactory`, `listFactory` and `Correlated`. A
 * generic type cannot be passed as a type argument, so you extend this interface and give `shape` your
 * generic type. Its type arguments are `this['A']`, `this['B']` and `this['C']`, called slots, which the
 * builders fill in. Redeclare a slot to constrain it.
 *
 * `this` is not allowed inside an object type literal, so the shape needs a name of its own.
 *
 * @example
 * ```ts
 * import { factory, type Template } from 'inferkit';
 *
 * interface Field<Name extends string, Value> {
 *   name: Name;
 *   initial: Value;
 * }
 * interface FieldTemplate extends Template {
 *   A: string;
 *   shape: Field<this['A'], this['B']>;
 * }
 *
 * const field = factory<FieldTemplate>();
 * // @ts-expect-error 'number' is not assignable to type 'string'
 * field({ name: 1, initial: 0 });
 * ```
 */
export interface Template {
  A: unknown;
  B: unknown;
  C: unknown;
  shape: unknown;
}

export interface Slots<First, Second, Third> {
  A: First;
  B: Second;
  C: Third;
}

/** A shape that is `unknown` whatever is in the slots is the one that `Template` itself declares. */
type IsShapeless<Of extends Template, Empty = Fill<Of, never, never, never>> =
  IsAny<Empty> extends true ? false : Top extends Empty ? true : false;

/** The constraint on a template. A generic caller's passes, since its own caller is checked in turn. */
export type HasShape<Of> = {
  generic: unknown;
  [resolved: number]: Of extends Template
    ? IsShapeless<Of> extends true
      ? CompileError<"the template has no shape: declare one, as in shape: Field<this['A']>">
      : unknown
    : "pass a template: interface Yours extends Template { shape: Field<this['A']> }";
}[KeyWhileGeneric<Of>];

/** In an intersection `this` is the whole intersection, so `shape` reads the slots that are added here. */
export type Fill<Of extends Template, A, B, C> = (Of & Slots<A, B, C>)['shape'];
