declare function firstOf<Item, List extends Item[]>(list: List): Item;

const first = firstOf(['Ada', 'Grace']); // origin: firstOf
export const upper = first.toUpperCase();
