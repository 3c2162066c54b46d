const sizes = new Set(['small', 'large'] as const); // origin: Set
export const isSize = (text: string) => sizes.has(text);
