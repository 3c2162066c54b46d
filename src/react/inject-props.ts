import type { Component, ComponentType, FunctionComponent, ReactElement } from 'react';
import type { CompileError } from '../checks/compile-error.js';

type Unmet<Props, Injected, Name = keyof Injected> = Props extends unknown
  ? Name extends keyof Props & keyof Injected
    ? Pick<Injected, Name> extends Pick<Props, Name>
      ? never
      : Name
    : never
  : never;

type Rendered<Props, Injected, Output> = [Unmet<Props, Injected>] extends [never]
  ? Output
  : CompileError<'the component does not take the injected value of this prop', Unmet<Props, Injected>>;

/** Member by member, so that a union of props stays discriminated. */
type Without<Props, Injected> = Props extends unknown ? Omit<Props, keyof Injected> : never;

/**
 * The signature of a higher-order component that supplies `Injected`. The component that it returns
 * lacks those props, and a generic function component stays generic, with its constraints. A component
 * that cannot take what is injected is rejected.
 *
 * The props type has to be an object type, such as `ListProps<T>`, and not a bare type parameter.
 *
 * @example
 * ```tsx
 * import type { InjectProps } from 'inferkit/react';
 *
 * declare const withTheme: InjectProps<{ theme: string }>;
 *
 * const Menu = withTheme(<T,>(props: { items: T[]; label: (item: T) => string; theme: string }) => (
 *   <nav className={props.theme}>{props.items.map(props.label)}</nav>
 * ));
 *
 * const menu = <Menu items={[1]} label={(item) => item.toFixed()} />;
 * ```
 */
export interface InjectProps<Injected> {
  // The check is on the result: around the function type it would erase a generic component.
  <Props>(
    component: (props: Props) => Rendered<Props, Injected, ReturnType<FunctionComponent>>,
  ): (props: Without<Props, Injected>) => ReactElement | null;
  <Props>(
    component: new (props: Props) => Rendered<Props, Injected, Component<Props, unknown>>,
  ): (props: Without<Props, Injected>) => ReactElement | null;
  // Adds no call. TypeScript 7 reports only the last overload, and this one explains both kinds.
  <Props>(
    component: ComponentType<Props> & Rendered<Props, Injected, FunctionComponent<Props>>,
  ): (props: Without<Props, Injected>) => ReactElement | null;
}
