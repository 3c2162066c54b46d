// One type parameter for all the guards takes only guards of one type.
declare function hasId(value: unknown): value is { id: number };
declare function hasTitle(value: unknown): value is { title: string };
declare function some<T>(...tests: ((value: unknown) => value is T)[]): (value: unknown) => value is T;

some(hasId, hasId);
