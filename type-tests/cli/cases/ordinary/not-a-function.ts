const counts = new Map([['a', 1]]);

export const count = counts.get('a')?.();
