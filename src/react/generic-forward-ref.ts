import type { ForwardedRef, ReactElement, ReactNode, RefAttributes } from 'react';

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
  <Handle, Props = {}>(
    render: (props: Props, ref: ForwardedRef<Handle>) => ReactNode,
  ): (props: Props & RefAttributes<Handle>) => ReactElement | null;
}

/**
 * Hands back `React.forwardRef`, typed so that a generic render function gives a generic component.
 * Annotate the `ref` parameter. The result has no `displayName` member: name the render function.
 *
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
