import { expectTypeOf } from 'expect-type';
import { genericLazy, type GenericLazy } from 'inferkit/react';
import * as React from 'react';

const lazy = genericLazy(React.lazy);
expectTypeOf(lazy).toEqualTypeOf<GenericLazy>();

interface TableProps<Row> {
  rows: Row[];
  onPick?: (row: Row) => void;
}
declare const module: { default: { <Row>(props: TableProps<Row>): React.ReactElement; Column: 1 }; other: 1 };
declare const Badge: React.FC<{ text: string }>, anything: any;
class Gauge extends React.Component<{ level: number }> {}

const Table = lazy(() => Promise.resolve(module));
const Named = lazy(() => Promise.resolve(module).then((loaded) => ({ default: loaded.default })));
expectTypeOf(module.default.Column).toEqualTypeOf<1>();

expectTypeOf(lazy(async () => ({ default: Badge }))).toEqualTypeOf<React.LazyExoticComponent<typeof Badge>>();
const LazyGauge = lazy(async () => ({ default: Gauge }));
const Untyped = lazy(async () => ({ default: anything }));

export function generically<T>(load: () => Promise<{ default: (props: { item: T }) => null }>, item: T) {
  const Loaded = lazy(load);
  return <Loaded item={item} />;
}
