// `InjectProps` takes a value of type `React.ComponentType<Props>`, since it takes each member of that union.
import * as React from 'react';
import type { InjectProps } from 'inferkit/react';

declare const withLocale: InjectProps<{ locale: string }>;
interface PriceProps {
  cents: number;
  locale: string;
}
declare const AsFunction: React.FunctionComponent<PriceProps>;
declare const AsClass: React.ComponentClass<PriceProps>;
declare const AsEither: React.ComponentType<PriceProps>;

withLocale(AsFunction);
withLocale(AsClass);
const Price = withLocale(AsEither);

export const right = <Price cents={1} />;
