// A generic component stays generic when it is loaded lazily.
import * as React from 'react';
import { genericLazy } from 'inferkit/react';

declare function Table<Row extends { id: number }>(props: {
  rows: Row[];
  cell: (row: Row) => string;
}): React.ReactElement;

const lazy = genericLazy(React.lazy);
const LazyTable = lazy(async () => ({ default: Table }));
