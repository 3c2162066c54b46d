import type { ComponentProps, ComponentType, MemoExoticComponent, ReactNode } from 'react';
import type { ByRole, InferByRole } from '../internal/generic-view/by-role.js';
import type { IsUnresolved, SurelyExtends } from '../internal/never-waits/is-unresolved.js';
import type { NotInferredFrom } from '../internal/hide-from-inference/not-inferred-from.js';
import type { AsComponent, JsxResult, Rendered } from './shared.js';

type AreEqual<Props, Equal = boolean> = (previous: Readonly<Props>, next: Readonly<Props>) => Equal;

/**
 * What the first overload takes. A plain function is left to the second, which keeps it generic. A caller's
 * own `C extends ComponentType<any>` stays here, since the second would turn its props into `any`.
 */
type KeptWhole<Given, Role> =
  IsUnresolved<Given, Role> extends true
    ? ((props: unknown) => unknown) | (new (props: never) => unknown)
    : SurelyExtends<Extract<Given, new (...args: never) => unknown>, never, Role> extends true
      ? never
      : SurelyExtends<Given, ComponentType<any>, Role> extends true
        ? Given
        : ComponentType<any>;

/**
 * The type that `genericMemo` gives to `React.memo`.
 *
 * @example
 * ```tsx
 * import type { GenericMemo } from 'inferkit/react';
 *
 * declare const memo: GenericMemo;
 *
 * const Count = memo(<T,>(props: { items: T[] }) => <b>{props.items.length}</b>);
 * ```
 */
export interface GenericMemo {
  // An implementation's parameters are typed only if all overloads have the same type parameters, and it
  // sees this one as a repeat of the next. A call would infer from that repeat too, but for `NotInferredFrom`.
  /** Skips rendering a class, or a component that may be one, while its props are unchanged. */
  <
    Either extends object,
    _Result extends Rendered = Rendered,
    Equal extends boolean = boolean,
    Role extends never = never,
  >(
    component: InferByRole<
      Role,
      Either,
      KeptWhole<Either, Role>,
      (props: NotInferredFrom<Either>) => ReactNode
    >,
    propsAreEqual?: ByRole<
      Role,
      AreEqual<ComponentProps<AsComponent<Either, Role>>>,
      AreEqual<NotInferredFrom<Either>, Equal>
    >,
  ): ByRole<Role, MemoExoticComponent<AsComponent<Either, Role>>, (props: Either) => JsxResult> | Role;
  // The result has to be a bare signature for the compiler to carry type parameters over to it. The
  // callbacks' results are inferred so that the compiler's first, stricter try at the overloads succeeds:
  // a second would find the comparison already typed, and drop the type parameters.
  /** Skips rendering a function component while its props are unchanged. A generic one stays generic. */
  <
    Props extends object,
    Result extends Rendered = Rendered,
    Equal extends boolean = boolean,
    Role extends never = never,
  >(
    component: (props: Props) => InferByRole<Role, Result, Result, ReactNode>,
    propsAreEqual?: AreEqual<Props, Equal>,
  ): (props: Props) => JsxResult;
}

/**
 * Use it when a generic component loses its type parameters in `memo`. It hands back `React.memo`, typed
 * so that a generic function component stays generic, with its constraints. For a function component the
 * result has no `displayName` member: name the function that you pass in. A class gets React's own type.
 *
 * @param memo - `React.memo`.
 * @example
 * ```tsx
 * import * as React from 'react';
 * import { genericMemo } from 'inferkit/react';
 *
 * const memo = genericMemo(React.memo);
 *
 * const List = memo(function List<T>(props: { items: T[]; label: (item: T) => string }) {
 *   return <p>{props.items.map(props.label)}</p>;
 * });
 *
 * const prices = <List items={[1.5]} label={(item) => item.toFixed(2)} />;
 * // @ts-expect-error Property 'trim' does not exist on type 'number'
 * const names = <List items={[1.5]} label={(item) => item.trim()} />;
 * ```
 */
export function genericMemo(memo: typeof import('react').memo): GenericMemo {
  return memo as GenericMemo;
}
