import type { ComponentType, LazyExoticComponent } from 'react';
import type { CompileError } from '../checks/compile-error.js';
import type { CallOnly } from '../internal/read-overloads/call-only.js';
import type { IsGeneric } from '../internal/read-overloads/has-only-signature.js';
import type { IsUnresolved, SurelyExtends } from '../internal/never-waits/is-unresolved.js';
import type { AsComponent } from './shared.js';

/** A generic signature can only be kept as part of the type that declares it. */
type Lazy<Loaded, Role> =
  IsUnresolved<Loaded, Role> extends true
    ? LazyExoticComponent<AsComponent<Loaded, Role>>
    : SurelyExtends<true, IsGeneric<Loaded>, Role> extends true
      ? CallOnly<Loaded, Loaded>
      : LazyExoticComponent<AsComponent<Loaded, Role>>;

/** A caller's own type parameter passes by its constraint. */
type MustBeComponent<Loaded, Role> =
  IsUnresolved<Loaded, Role> extends true
    ? Promise<{ default: ComponentType<any> }>
    : [Loaded] extends [ComponentType<any>]
      ? unknown
      : CompileError<'the default export must be a component'>;

/**
 * The type that `genericLazy` gives to `React.lazy`.
 *
 * @example
 * ```tsx
 * import type { GenericLazy } from 'inferkit/react';
 *
 * declare const lazy: GenericLazy;
 *
 * const Count = lazy(async () => ({ default: <T,>(props: { items: T[] }) => <b>{props.items.length}</b> }));
 * ```
 */
export interface GenericLazy {
  // `Function` has no call signature to instantiate a generic component against. The default is for a
  // `Promise<any>`, such as `import()` of a computed path, from which nothing is inferred.
  /** Loads a component when it is first rendered. A generic one stays generic. */
  <Loaded extends Function = ComponentType<any>, Role extends never = never>(
    load: () => Promise<{ default: Loaded }> & MustBeComponent<Loaded, Role>,
  ): Lazy<Loaded, Role>;
}

/**
 * Use it when a generic component loses its type parameters in `lazy`. It hands back `React.lazy`, typed
 * so that a generic function component stays generic. Any other component gets React's own type.
 *
 * @param lazy - `React.lazy`.
 * @example
 * ```tsx
 * import * as React from 'react';
 * import { genericLazy } from 'inferkit/react';
 *
 * declare function Table<Row>(props: { rows: Row[]; cell: (row: Row) => string }): React.ReactElement;
 *
 * const LazyTable = genericLazy(React.lazy)(async () => ({ default: Table }));
 *
 * const days = <LazyTable rows={[new Date()]} cell={(row) => row.toISOString()} />;
 * ```
 */
export function genericLazy(lazy: typeof import('react').lazy): GenericLazy {
  return lazy as GenericLazy;
}
