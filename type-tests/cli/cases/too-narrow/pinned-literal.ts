declare function cell<T extends string | number>(first: T): { value: T };

const count = cell(0); // origin: cell
count.value = 1;
