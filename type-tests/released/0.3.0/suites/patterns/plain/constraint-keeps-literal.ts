// A primitive constraint pins a cell to its first literal.
interface Cell<T> {
  put: (next: T) => void;
}
declare function cell<T extends string | number | boolean>(first: T): Cell<T>;

cell(0).put(0);
