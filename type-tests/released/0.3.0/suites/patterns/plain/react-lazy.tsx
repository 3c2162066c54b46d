import { expectTypeOf } from 'expect-type';
import * as React from 'react';

// The type parameter is replaced by its constraint.
declare function Table<Row>(props: { rows: Row[]; onPick: (row: Row) => void }): React.ReactElement;
const LazyTable = React.lazy(async () => ({ default: Table }));

export const page = <LazyTable rows={[1]} onPick={(row) => expectTypeOf(row).toBeUnknown()} />;
