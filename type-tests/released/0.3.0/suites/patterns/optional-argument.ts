// An argument is required exactly when its type needs a value.
import type { OptionalArg } from 'inferkit';

interface Events {
  saved: { id: number };
  closed: undefined;
  searched: { text?: string };
  moved: number | undefined;
}
declare function emit<Name extends keyof Events>(name: Name, ...payload: OptionalArg<Events[Name]>): void;

emit('saved', { id: 1 });
emit('closed');
emit('moved'); // (strict)
emit('moved', 1);
emit('searched');
emit('searched', { text: 't' });
