interface Option<A> { fold<B>(none: () => B, some: (value: A) => B): B }
declare const name: Option<string>;

export const shown = name.fold(() => 0, (value) => [value]); // origin: fold
