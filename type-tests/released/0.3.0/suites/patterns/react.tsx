// Generic components stay generic, with their constraints, through memo, forwardRef and a HOC.
import * as React from 'react';
import { genericForwardRef, genericMemo, type InjectProps } from 'inferkit/react';

const memo = genericMemo(React.memo);
const forwardRef = genericForwardRef(React.forwardRef);
declare const withTheme: InjectProps<{ theme: string }>;

interface ListProps<T> {
  items: T[];
  label: (item: T) => string;
}
const List = memo(<T,>(props: ListProps<T>) => <ul>{props.items.map(props.label)}</ul>);
const Grid = forwardRef(<T,>(props: ListProps<T>, ref: React.ForwardedRef<HTMLDivElement>) => (
  <div ref={ref} />
));
const Menu = withTheme(<T extends string | number>(props: ListProps<T> & { theme: string }) => <nav />);
