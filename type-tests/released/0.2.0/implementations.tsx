// A user's own value of the signature types that were new or changed.
import type { ComponentFactory } from 'inferkit';
import { componentFactory } from 'inferkit';
import type { GenericLazy, GenericMemo, InjectProps } from 'inferkit/react';
import * as React from 'react';

export const memo: GenericMemo = (component: any) => component;
export const lazy: GenericLazy = (load) => React.lazy(load as any) as any;
export const withTheme: InjectProps<{ theme: string }> = (Inner: React.ElementType) =>
  React.memo((props: object) => <Inner {...props} theme="dark" />);

const base = componentFactory<{ locale: string }, string>();
export const forwarding: ComponentFactory<{ locale: string }, string> = (component) => base(component);
export const inferred: ComponentFactory<{ locale: string }, string, { creates: 'render' }> =
  componentFactory();
base({ create: () => '' }).create({});
