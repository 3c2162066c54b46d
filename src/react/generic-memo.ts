import type { ReactElement, ReactNode } from 'react';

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
  // The result has to be a bare signature for the compiler to carry type parameters over to it, and has
  // to return an element to be JSX on TypeScript 5.0.
  <Props extends object>(
    component: (props: Props) => ReactNode,
    propsAreEqual?: (previous: Readonly<Props>, next: Readonly<Props>) => boolean,
  ): (props: Props) => ReactElement | null;
}

/**
 * Hands back `React.memo`, typed so that a generic function component stays generic, with its
 * constraints. The result has no `displayName` member: name the function that you pass in.
 *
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
 * ```
 */
export function genericMemo(memo: typeof import('react').memo): GenericMemo {
  return memo as GenericMemo;
}
