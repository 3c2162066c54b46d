import type { ForwardedRef, ReactNode, RefAttributes } from 'react';
import type { CompileError } from '../checks/compile-error.js';
import type { OmitEach } from '../inference/omit-each.js';
import type { ByRole, InferByRole } from '../internal/generic-view/by-role.js';
import type { KeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';
import type { JsxResult, PropsLike } from './shared.js';

type EachWithoutRef<Props> = Props extends unknown
  ? 'ref' extends keyof Props
    ? OmitEach<Props, 'ref'>
    : Props
  : never;

/** Generic code passes its own props as they are. */
type WithoutRef<Props> = {
  generic: Props;
  [resolved: number]: EachWithoutRef<Props>;
}[KeyWhileGeneric<Props>];

/** The ref's own type is inferred, because a handle cannot be inferred from a type that depends on a prop. */
type HandleOf<Ref> = Ref extends { current: infer Handle | null } ? Handle : never;

/** The check is on the result: around the function type it would erase a generic render function. */
type IfForwardable<Ref> = {
  generic: ReactNode;
  [resolved: number]: [ForwardedRef<HandleOf<Ref>>] extends [Ref]
    ? ReactNode
    : CompileError<'give the ref parameter the type ForwardedRef<Handle>'>;
}[KeyWhileGeneric<Ref>];

type HandleOr<Handle, Ref> = unknown extends Ref ? Handle : HandleOf<Ref>;

/**
 * The type that `genericForwardRef` gives to `React.forwardRef`.
 *
 * @example
 * ```tsx
 * import type { ForwardedRef } from 'react';
 * import type { GenericForwardRef } from 'inferkit/react';
 *
 * declare const forwardRef: GenericForwardRef;
 *
 * const Row = forwardRef(<T,>(props: { item: T }, ref: ForwardedRef<HTMLDivElement>) => <div ref={ref} />);
 * ```
 */
export interface GenericForwardRef {
  /** Gives a render function the `ref` of its element. A generic one gives a generic component. */
  <Handle, Props = {}, Ref = ForwardedRef<Handle>, Role extends never = never>(
    render: (props: Props, ref: InferByRole<Role, Ref, Ref, ForwardedRef<Handle>>) => IfForwardable<Ref>,
  ): (
    props: PropsLike<Props, WithoutRef<Props>> &
      ByRole<Role, RefAttributes<HandleOr<Handle, Ref>>, RefAttributes<Handle>>,
  ) => JsxResult;
}

/**
 * Use it when a generic component loses its type parameters in `forwardRef`. It hands back
 * `React.forwardRef`, typed so that a generic render function gives a generic component. Annotate the
 * `ref` parameter; its type may depend on a prop such as `as`, and it replaces a `ref` among the props.
 * The result has no `displayName` member: name the render function.
 *
 * @param forwardRef - `React.forwardRef`.
 * @example
 * ```tsx
 * import * as React from 'react';
 * import { genericForwardRef } from 'inferkit/react';
 *
 * const forwardRef = genericForwardRef(React.forwardRef);
 *
 * const Grid = forwardRef(function Grid<T>(
 *   props: { items: T[]; label: (item: T) => string },
 *   ref: React.ForwardedRef<HTMLDivElement>,
 * ) {
 *   return <div ref={ref}>{props.items.map(props.label)}</div>;
 * });
 *
 * const names = <Grid items={['a']} label={(item) => item.trim()} ref={React.createRef()} />;
 * ```
 */
export function genericForwardRef(forwardRef: typeof import('react').forwardRef): GenericForwardRef {
  return forwardRef as GenericForwardRef;
}
