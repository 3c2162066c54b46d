import { expectTypeOf } from 'expect-type';
import type { InjectProps } from 'inferkit/react';

import * as React from 'react';

// An implementation needs no cast.
const withTheme: InjectProps<{ theme: string }> =
  (Inner: React.ComponentType<{ theme: string }>) => (props: object) => <Inner {...props} theme="dark" />;

const Menu = withTheme(<T,>(props: { theme: string; item: T; on?: (item: T) => void }) => null);
const Figure = withTheme((props: { theme?: string } & ({ kind: 'a'; a: 1 } | { kind: 'b' })) => null);

class Classic extends React.Component<{ theme: string; id: number }> {
  override render() {
    return null;
  }
}
const Wrapped = withTheme(Classic);

export const withKeptTheme: InjectProps<{ theme: string }> = (Inner: React.ElementType) =>
  React.memo((props: object) => <Inner {...props} theme="dark" />);

type BoxProps<Tag extends React.ElementType> = {
  as?: Tag;
  theme: string;
} & React.ComponentPropsWithoutRef<Tag>;
const Box = withTheme(<Tag extends React.ElementType = 'div'>(props: BoxProps<Tag>) => null);
