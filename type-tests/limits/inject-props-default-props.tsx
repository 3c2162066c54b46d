// `InjectProps` returns a plain function type, to keep generics. That has no `defaultProps` for JSX to read.
import * as React from 'react';
import type { InjectProps } from 'inferkit/react';

declare const withLocale: InjectProps<{ locale: string }>;
class Price extends React.Component<{ digits: number; locale: string }> {
  static defaultProps = { digits: 2 };
}

export const control = <Price locale="en" />;
const Localised = withLocale(Price);
// @ts-expect-error digits is missing
export const wrong = <Localised />;

const WithDefaults = withLocale((props: React.JSX.LibraryManagedAttributes<typeof Price, Price['props']>) => (
  <Price {...props} />
));
export const right = <WithDefaults />;
