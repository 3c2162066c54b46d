// The memo from `genericMemo` takes a component annotated `React.FC`, as React.memo does, on React 19 types too.
import * as React from 'react';
import { genericMemo } from 'inferkit/react';

const memo = genericMemo(React.memo);
const Badge: React.FC<{ text: string }> = ({ text }) => <b>{text}</b>;

React.memo(Badge);
const Cached = memo(Badge);

export const right = <Cached text="new" />;
