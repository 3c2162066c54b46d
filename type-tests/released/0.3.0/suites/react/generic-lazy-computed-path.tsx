// A loader of Promise<any>, such as import() of a computed path, is accepted, as React.lazy accepts it.
import * as React from 'react';
import { genericLazy } from 'inferkit/react';
declare const name: string;

const Twin = React.lazy(() => import(`./pages/${name}.js`));
const Page = genericLazy(React.lazy)(() => import(`./pages/${name}.js`));
export const pages = [<Twin />, <Page />];
