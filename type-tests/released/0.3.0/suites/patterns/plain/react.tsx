// React's own `memo` and `forwardRef` erase a type parameter.
import { expectTypeOf } from 'expect-type';
import * as React from 'react';

interface ListProps<T> {
  items: T[];
  label: (item: T) => string;
}
const List = React.memo(<T,>(props: ListProps<T>) => <ul />);
const Grid = React.forwardRef(<T,>(props: ListProps<T>, ref: React.ForwardedRef<HTMLDivElement>) => <div />);

expectTypeOf<React.ComponentProps<typeof List>['items']>().toEqualTypeOf<unknown[]>();
expectTypeOf<React.ComponentProps<typeof Grid>['items']>().toEqualTypeOf<unknown[]>();
