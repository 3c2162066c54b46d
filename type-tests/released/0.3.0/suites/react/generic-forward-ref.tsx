import { expectTypeOf } from 'expect-type';
import { genericForwardRef, type GenericForwardRef } from 'inferkit/react';

import * as React from 'react';

const forwardRef = genericForwardRef(React.forwardRef);
expectTypeOf(forwardRef).toEqualTypeOf<GenericForwardRef>();

const Field = forwardRef(
  <T extends string | Date>(
    props: { value: T; on?: (value: T) => void },
    ref: React.ForwardedRef<{ read(): T }>,
  ) => null,
);

forwardRef((props: {}, ref: React.Ref<Date>) => null);
