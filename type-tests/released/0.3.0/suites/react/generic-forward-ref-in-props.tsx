// The forwarded handle should replace a `ref` that the props type already has, as with React.forwardRef, and not be intersected with it.
import * as React from 'react';
import { genericForwardRef } from 'inferkit/react';

const forwardRef = genericForwardRef(React.forwardRef);

interface Controls {
  wipe(): void;
}
const Search = forwardRef((props: React.ComponentProps<'input'>, ref: React.ForwardedRef<Controls>) => (
  <input />
));

<Search ref={React.createRef<Controls>()} />;
