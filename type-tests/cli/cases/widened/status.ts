declare function box<T>(value: T): { value: T };
declare function move(direction: 'up' | 'down'): void;

const chosen = box('up'); // origin: box
move(chosen.value);
