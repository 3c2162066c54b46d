export const later = (): Promise<number> => new Promise((resolve) => resolve('soon'));
