import type { ReactElement } from 'react';
declare function Loader<Data>(props: { render: (data: Data) => string; load: (id: number) => Data }): ReactElement;

export const view = <Loader render={(data) => data.name} load={(id) => ({ name: `#${id}` })} />; // origin: Loader
