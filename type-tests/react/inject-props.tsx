import { expectTypeOf } from 'expect-type';
import type { InjectProps } from 'inferkit/react';

import * as React from 'react';

// An implementation needs no cast.
const withTheme: InjectProps<{ theme: string }> =
  (Inner: React.ComponentType<{ theme: string }>) => (props: object) => <Inner {...props} theme="dark" />;

const Menu = withTheme(<T,>(props: { theme: string; item: T; on?: (item: T) => void }) => null);
const Figure = withTheme((props: { theme?: string } & ({ kind: 'a'; a: 1 } | { kind: 'b' })) => null);
// @ts-expect-error it takes only one of the themes (strict)
withTheme((props: { theme?: 'dark' } & ({ kind: 'a'; a: 1 } | { kind: 'b' })) => null);

class Classic extends React.Component<{ theme: string; id: number }> {
  override render() {
    return null;
  }
}
const Wrapped = withTheme(Classic);

export const page = [
  <Menu item={new Date()} on={(item) => expectTypeOf(item).toEqualTypeOf<Date>()} />,
  // @ts-expect-error the theme is supplied
  <Menu item={new Date()} theme="light" />,
  <Figure kind="a" a={1} />,
  // @ts-expect-error the union stays discriminated
  <Figure kind="a" />,
  <Wrapped id={1} />,
  // @ts-expect-error its own props stay
  <Wrapped />,
];
