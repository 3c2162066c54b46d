export { genericForwardRef, type GenericForwardRef } from './generic-forward-ref.js';
export { genericMemo, type GenericMemo } from './generic-memo.js';
export type { InjectProps } from './inject-props.js';
