// needs: 5.4
declare function list<T>(...items: NoInfer<T>[]): T[];

export const upper = list('a', 'b').map((each) => each.toUpperCase()); // origin: list
