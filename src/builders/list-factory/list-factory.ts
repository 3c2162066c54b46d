import { identity } from '../shared/identity.js';
import type { TwoCalls } from '../shared/two-calls.js';
import type { ListFactory } from './signature.generated.js';
import type { HasShape, Template } from '../template.js';

/** Makes a builder. Call this with no value, and pass the value to the builder that it returns. */
export function listFactory<Of extends HasShape<Of> & Template>(
  value: TwoCalls<'listFactory<YourTemplate>()(entries)'>,
): ListFactory<Of>;
/**
 * Makes an identity builder for a tuple in which each entry has type arguments of its own, callbacks
 * included. It takes up to 12 entries; for more, spread several lists into one array.
 *
 * @typeParam Of - The template that describes the shape.
 * @example
 * ```ts
 * import { listFactory, type Template } from 'inferkit';
 *
 * interface Stage<Input, Output> {
 *   input: Input;
 *   run: (input: Input) => Output;
 * }
 * interface StageTemplate extends Template {
 *   shape: Stage<this['A'], this['B']>;
 * }
 *
 * const stages = listFactory<StageTemplate>()([
 * //    ^? const stages: [Stage<number, boolean>, Stage<string, number>]
 *   { input: 1, run: (input) => input > 0 },
 *   { input: 'a', run: (input) => input.length },
 * ]);
 * // @ts-expect-error Property 'length' does not exist on type 'number'
 * listFactory<StageTemplate>()([{ input: 1, run: (input) => input.length }]);
 * ```
 */
export function listFactory<Of extends HasShape<Of> & Template>(): ListFactory<Of>;
export function listFactory(): unknown {
  return identity;
}
