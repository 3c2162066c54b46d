import { identity } from '../shared/identity.js';
import type { TwoCalls } from '../shared/two-calls.js';
import type {
  AskingSlots,
  CreatingName,
  NoOtherKeys,
  ReceivingNames,
  FrameworkMethods,
  UnlessAny,
} from './method-names.js';
import type { ComponentSignature } from './signature.js';

/**
 * The builder that `componentFactory` returns. Use it to type a builder that you already have, in
 * TypeScript or in a JSDoc `@type`. Unlike `componentFactory`, yours may add members.
 *
 * @typeParam Sources - The data on offer, by name.
 * @typeParam Output - What the creating method has to return.
 * @typeParam Methods - Your framework's method names, as `{ asks?, creates?, receives? }`. `asks` names up
 *   to four methods that ask for data, `creates` the one that every component has, and `receives` any
 *   others that get the same data. The defaults are `getDataDefinition`, `create` and none.
 * @typeParam Added - The members that your builder adds to each component. `this` and the result have
 *   them.
 * @example
 * ```ts
 * import type { ComponentFactory } from 'inferkit';
 *
 * type Names = { asks: 'needs'; creates: 'render' };
 * const register: ComponentFactory<{ locale: string }, string, Names, { id: number }> =
 *   (component) => ({ ...component, id: Date.now() });
 *
 * const { id } = register({ render: () => 'Hello' });
 * //      ^? const id: number
 * ```
 */
export interface ComponentFactory<
  Sources,
  Output = unknown,
  Methods extends FrameworkMethods & NoOtherKeys<Methods> = {},
  Added = unknown,
> extends ComponentSignature<
  Sources,
  Output,
  Methods,
  AskingSlots<Methods>,
  CreatingName<Methods>,
  ReceivingNames<Methods>,
  UnlessAny<Added>
> {
  // It has one signature and no member, or a JSDoc `@type` would not apply to a function declaration.
}

/** Makes a builder. Call this with no value, and pass the value to the builder that it returns. */
export function componentFactory<
  Sources,
  Output = unknown,
  Methods extends FrameworkMethods & NoOtherKeys<Methods> = {},
>(value: TwoCalls<'componentFactory<Sources>()(component)'>): ComponentFactory<Sources, Output, Methods>;
/**
 * Use it for components that name the data they need. It makes a builder, which hands back its argument.
 * The keys that the asking methods return pick from `Sources`, and the creating method receives exactly
 * that data, with no annotation. Only the creating method is required. The result has the argument's own
 * type, and a receiving method that declares no data may be passed it all the same.
 *
 * A source is optional in `data` if its key, or the method that asks for it, is there only some of the time.
 *
 * If the result of a receiving method calls another method through `this`, annotate its return type.
 * With method shorthand before TypeScript 6.0, put the asking methods first.
 *
 * @typeParam Sources - The data on offer, by name.
 * @typeParam Output - What the creating method has to return.
 * @typeParam Methods - Your framework's method names, as `{ asks?, creates?, receives? }`. `asks` names up
 *   to four methods that ask for data, `creates` the one that every component has, and `receives` any
 *   others that get the same data. The defaults are `getDataDefinition`, `create` and none.
 * @example
 * ```ts
 * import { componentFactory } from 'inferkit';
 *
 * const createComponent = componentFactory<{ user: { name: string }; locale: string }, string>();
 *
 * createComponent({
 *   getDataDefinition: () => ({ user: null }),
 *   create: (data) => data.user.name,
 *   //       ^? (parameter) data: { user: { name: string; }; }
 * });
 * createComponent({
 *   title: 'Hello',
 *   heading() { return this.title.trim(); },
 *   // The return type lets this call another method.
 *   create(): string { return this.heading(); },
 * });
 * // @ts-expect-error CompileError<"unknown data source", "usr">
 * createComponent({ getDataDefinition: () => ({ usr: null }), create: () => '' });
 * ```
 */
export function componentFactory<
  Sources,
  Output = unknown,
  Methods extends FrameworkMethods & NoOtherKeys<Methods> = {},
>(): ComponentFactory<Sources, Output, Methods>;
export function componentFactory(): unknown {
  return identity;
}
