type Action = { type: 'add'; payload: { title: string } } | { type: 'remove'; payload: number };
declare function echo<K extends Action['type']>(payload: Extract<Action, { type: K }>['payload']): Extract<Action, { type: K }>;
const action = echo(3); // origin: echo
export const id: number = action.payload;
