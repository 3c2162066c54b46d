import { identity } from './shared/identity.js';
import type { TwoCalls } from './shared/two-calls.js';
import type { Fill, HasShape, Template } from './template.js';

/**
 * The builder that `factory` returns.
 *
 * @typeParam Of - The template that describes the shape.
 * @example
 * ```ts
 * import type { Factory, Template } from 'inferkit';
 *
 * interface PairTemplate extends Template {
 *   shape: [this['A'], this['A']];
 * }
 * declare const pair: Factory<PairTemplate>;
 *
 * const range = pair([1, 9]);
 * //    ^? const range: [number, number]
 * ```
 */
export interface Factory<Of extends HasShape<Of> & Template> {
  /** Hands back the value, with the type arguments of the shape inferred from it. */
  <A extends Of['A'], B extends Of['B'], C extends Of['C']>(value: Fill<Of, A, B, C>): Fill<Of, A, B, C>;
}

/** Makes a builder. Call this with no value, and pass the value to the builder that it returns. */
export function factory<Of extends HasShape<Of> & Template>(
  value: TwoCalls<'factory<YourTemplate>()(value)'>,
): Factory<Of>;
/**
 * Makes an identity builder that infers the type arguments of a generic shape from one object literal,
 * which an annotation or `satisfies` cannot do.
 *
 * @typeParam Of - The template that describes the shape.
 * @example
 * ```ts
 * import { factory, type Template } from 'inferkit';
 *
 * interface Field<Value> {
 *   initial: Value;
 *   show: (value: Value) => string;
 * }
 * interface FieldTemplate extends Template {
 *   shape: Field<this['A']>;
 * }
 * const field = factory<FieldTemplate>();
 *
 * const age = field({ initial: 0, show: (value) => value.toFixed() });
 * //    ^? const age: Field<number>
 * ```
 */
export function factory<Of extends HasShape<Of> & Template>(): Factory<Of>;
export function factory(): unknown {
  return identity;
}
