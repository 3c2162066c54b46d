declare function box<T>(value: T): { value: T };
declare function move(direction: 'up' | 'down'): void;

move(box('sideways').value);
