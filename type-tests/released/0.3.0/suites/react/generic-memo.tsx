import { expectTypeOf } from 'expect-type';
import { genericMemo, type GenericMemo } from 'inferkit/react';

import * as React from 'react';

const memo = genericMemo(React.memo);
expectTypeOf(memo).toEqualTypeOf<GenericMemo>();

interface Props<T> {
  items: readonly T[];
  label?: (item: T) => string;
}
const List = memo(
  <T extends string | number>(props: Props<T>) => props.items.length,
  (previous, next) => previous.items === next.items,
);

const Plain = memo((props: { kind: 'a'; a: 1 } | { kind: 'b' }) => props.kind);

// A generic wrapper keeps the props of whatever it is given.
const kept = <C extends React.FC<any>>(Inner: C) => memo(Inner);
const Label = kept((props: { text: string }) => null);
