import type { ComponentType, FunctionComponent, ReactElement, ReactNode } from 'react';
import type { ByRole } from '../internal/generic-view/by-role.js';
import type { InferAs } from '../internal/hide-from-inference/infer-only.js';

/** What a function component may return, which differs between the versions of React's types. */
export type Rendered = ReactNode | ReturnType<FunctionComponent>;

/** What a component has to return to be JSX on TypeScript 5.0. */
export type JsxResult = ReactElement | null;

/** `Given`, where React's types demand a component and a check elsewhere in the signature has made sure of it. */
export type AsComponent<Given, Role> = Given & ByRole<Role, unknown, ComponentType<any>>;

/**
 * The props that choose a component's element. JSX infers nothing from `Props` itself while the attributes
 * lack one of its members, such as an injected one, so these two are offered by themselves.
 */
type ElementChoosingProps<Props> = {
  as?: (Props & { as?: unknown })['as'];
  component?: (Props & { component?: unknown })['component'];
};

/**
 * `Changed`, for the props of a returned component. Where `Props` is still generic, as with an `as` prop,
 * JSX infers from the attributes as if nothing had been changed.
 */
export type PropsLike<Props, Changed> = InferAs<Props, Props & ElementChoosingProps<Props>, Changed>;
