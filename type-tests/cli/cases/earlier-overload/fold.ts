declare function fold<T>(step: (total: T, item: T) => T, seed: T): (items: T[]) => T;
declare function fold<T, Total>(step: (total: Total, item: T) => Total, seed: Total): (items: T[]) => Total;

export const letters = fold((total, word) => total + String(word).length, 0)(['a', 'bc']); // origin: fold
