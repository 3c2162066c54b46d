import { expectTypeOf } from 'expect-type';
import { genericMemo, type GenericMemo } from 'inferkit/react';

import * as React from 'react';

const memo = genericMemo(React.memo);
expectTypeOf(memo).toEqualTypeOf<GenericMemo>();
// @ts-expect-error not React.memo
genericMemo(React.useState);

interface Props<T> {
  items: readonly T[];
  label?: (item: T) => string;
}
const List = memo(
  <T extends string | number>(props: Props<T>) => props.items.length,
  (previous, next) => previous.items === next.items,
);
export const lists = [
  <List
    items={[1] as number[]}
    label={(item) => {
      expectTypeOf(item).toEqualTypeOf<number>();
      return '';
    }}
  />,
  // @ts-expect-error the constraint stays
  <List items={[true]} />,
];

const Plain = memo((props: { kind: 'a'; a: 1 } | { kind: 'b' }) => props.kind);
export const plain = [
  <Plain kind="a" a={1} key="k" />,
  // @ts-expect-error `a` is missing
  <Plain kind="a" key="k" />,
];

// A generic wrapper keeps the props of whatever it is given.
const kept = <C extends React.FC<any>>(Inner: C) => memo(Inner);
const Label = kept((props: { text: string }) => null);
export const labels = [
  <Label text="a" />,
  // @ts-expect-error not a string
  <Label text={1} />,
];
