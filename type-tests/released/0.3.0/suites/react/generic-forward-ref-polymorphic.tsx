// When the element is chosen by a prop, the ref is checked against that element.
import * as React from 'react';
import { genericForwardRef } from 'inferkit/react';

const forwardRef = genericForwardRef(React.forwardRef);

type BoxProps<Tag extends React.ElementType> = { as: Tag } & React.ComponentPropsWithoutRef<Tag>;
const Box = forwardRef(
  <Tag extends React.ElementType>(props: BoxProps<Tag>, ref: React.ComponentPropsWithRef<Tag>['ref']) => (
    <div />
  ),
);
