import type { Component, ComponentType, FunctionComponent } from 'react';
import type { CompileError } from '../checks/compile-error.js';
import type { OmitEach } from '../inference/omit-each.js';
import type { KeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';
import type { JsxResult, PropsLike } from './shared.js';

type RejectedProps<Props, Injected, Name = keyof Injected> = Props extends unknown
  ? Name extends keyof Props & keyof Injected
    ? Pick<Injected, Name> extends Pick<Props, Name>
      ? never
      : Name
    : never
  : never;

type IfAccepting<Props, Injected, Output> = {
  generic: Output;
  [resolved: number]: [RejectedProps<Props, Injected>] extends [never]
    ? Output
    : CompileError<
        'the component does not take the injected value of this prop',
        RejectedProps<Props, Injected>
      > & {
        fix: 'widen the type of the prop';
      };
}[KeyWhileGeneric<Props>];

type Remaining<Props, Injected> = PropsLike<Props, OmitEach<Props, keyof Injected>>;

/**
 * The type of a higher-order component that supplies some props. The component that it returns lacks those
 * props, and a generic function component stays generic, with its constraints, also when a prop named `as`
 * or `component` chooses its element. A component that cannot take what is injected is rejected.
 *
 * @typeParam Injected - The props that the higher-order component supplies.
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
 * // @ts-expect-error the component does not take the injected value of this prop
 * withTheme((props: { theme: number }) => null);
 * ```
 */
export interface InjectProps<Injected> {
  // The check is on the result: around the function type it would erase a generic component. `Erased` is
  // `never` in a call. Against an implementation it is erased, so that one may return `React.memo(…)`.
  /** Gives a function component the injected props, and returns one that takes the others. */
  <Props, Erased extends never = never>(
    component: (props: Props) => IfAccepting<Props, Injected, ReturnType<FunctionComponent>>,
  ): (props: Remaining<Props, Injected>) => JsxResult | Erased;
  /** Gives a class component the injected props, and returns a component that takes the others. */
  <Props, Erased extends never = never>(
    component: new (props: Props) => IfAccepting<Props, Injected, Component<Props, unknown>>,
  ): (props: Remaining<Props, Injected>) => JsxResult | Erased;
  /** Gives a component of either kind the injected props, and returns one that takes the others. */
  <Props, Erased extends never = never>(
    component: ComponentType<Props> & IfAccepting<Props, Injected, unknown>,
  ): (props: Remaining<Props, Injected>) => JsxResult | Erased;
}
