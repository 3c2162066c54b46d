// A user's own value of each signature type.
import * as React from 'react';
import type {
  Assertion,
  ComponentFactory,
  Compose,
  ExhaustiveList,
  Factory,
  Flow,
  Guard,
  ListFactory,
  Pipe,
  RecordFactory,
  Refinement,
  Template,
  UnionCall,
  Wrapper,
  WrapperWith,
} from 'inferkit';
import type { GenericForwardRef, GenericMemo, InjectProps } from 'inferkit/react';
export interface Route {
  path: string;
  tags?: string[];
}
export interface Field<V> {
  initial: V;
  label: string;
}
export interface FieldTemplate extends Template {
  shape: Field<this['A']>;
}

export const list: ExhaustiveList<'a' | 'b'> = (list) => list;
export const readingList: ExhaustiveList<'a' | 'b'> = (list) => {
  list.length.toFixed();
  for (const each of list) each.trim();
  return list;
};
export const identityList: ExhaustiveList<'a' | 'b'> = <T,>(list: T) => list;
export const field: Factory<FieldTemplate> = (field) => {
  field.label.trim();
  return field;
};
export const fields: RecordFactory<FieldTemplate> = (fields) => fields;
export const identityFields: RecordFactory<FieldTemplate> = <T,>(fields: T) => fields;
export const readingFields: RecordFactory<FieldTemplate> = (fields) => {
  Object.keys(fields);
  return fields;
};
export const identityRow: ListFactory<FieldTemplate> = <T,>(fields: T) => fields;
export const component: ComponentFactory<Route> = (c) => c;
export const identityComponent: ComponentFactory<Route> = <T,>(c: T) => c;
export const copiedComponent: ComponentFactory<Route> = (c) => ({ ...c });
export const askingComponent: ComponentFactory<Route, string> = (c) => {
  Object.keys(c.getDataDefinition?.() ?? {});
  return c;
};
export const refinement: Refinement<string> = (value): value is never => typeof value === 'string';
export const guard: Guard<string> = (value): value is string => typeof value === 'string';
export const assertion: Assertion<string> = (value) => {};
export const identityWrapper: Wrapper = <F,>(run: F) => run;
export const assigningWrapper: WrapperWith<{ n: number }> = <F extends Function>(run: F) =>
  Object.assign(run, { n: 1 });
export const forwardingWrapper: WrapperWith<{ n: number }> = <A extends unknown[], R>(run: (...a: A) => R) =>
  Object.assign((...a: A) => run(...a), { n: 1 });
export const pipe: Pipe = (value: unknown, ...steps: ((v: unknown) => unknown)[]) =>
  steps.reduce((v, s) => s(v), value);
export const flow: Flow =
  (...steps: Function[]) =>
  (value: unknown) =>
    steps.reduce((v, s) => s(v), value);
export const compose: Compose =
  (...steps: Function[]) =>
  (value: unknown) =>
    steps.reduceRight((v, s) => s(v), value);
export const unionCall: UnionCall<{ (a: string): 1; (a: number): 1 }> = (...a) => {
  throw a;
};
export const withoutMemo: GenericMemo = (component) => (props) => <>{component(props)}</>;
export const annotatedMemo: GenericMemo =
  <P extends object>(component: (props: P) => React.ReactNode) =>
  (props: P) => <>{component(props)}</>;
export const anyMemo: GenericMemo = (component: any) => component;
export const refAsProp: GenericForwardRef = (render) => (props) => <>{render(props, props.ref ?? null)}</>;
export const withoutRef: GenericForwardRef = (render) => (props) => <>{render(props, null)}</>;
export const emptyForwardRef: GenericForwardRef = (render) => (props) => null;
export const annotatedForwardRef: GenericForwardRef =
  <H, P>(render: (props: P, ref: React.ForwardedRef<H>) => React.ReactNode) =>
  (props: P) => <>{render(props, null)}</>;
export const withTheme: InjectProps<{ theme: string }> = (Inner: React.ElementType) => (props: object) => (
  <Inner {...props} theme="" />
);
