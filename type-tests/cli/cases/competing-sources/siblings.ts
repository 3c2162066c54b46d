declare function either<T>(first: T, second: T): T;
declare const cat: { name: string; purrs: true }, dog: { name: string; barks: true };

export const pet = either(cat, dog); // origin: either
