import { memo } from 'react';
declare function List<Item>(props: { items: Item[]; label: (item: Item) => string }): null;

const Fast = memo(List); // origin: memo
export const view = <Fast items={[new Date()]} label={(day) => day.toISOString()} />;
