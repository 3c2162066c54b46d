// Adding a primitive constraint should not pin a mutable cell to its first literal.
// Reported at https://github.com/microsoft/TypeScript/issues/31678
import type { Widen } from 'inferkit';

interface Cell<T> {
  put: (next: T) => void;
}
declare function cell<T extends string | number | boolean>(first: T): Cell<Widen<T>>;

cell(0).put(1);
