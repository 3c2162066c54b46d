// A component that takes any extra attribute keeps its named props through a HOC.
import * as React from 'react';
import type { InjectProps } from 'inferkit/react';

declare const withTheme: InjectProps<{ theme: string }>;
declare function Badge(props: {
  theme: string;
  count: number;
  [attribute: string]: unknown;
}): React.ReactElement;

const Themed = withTheme(Badge);
