declare function keyed<Key extends string>(keys: readonly Key[]): Record<Key, number>;
declare function total(counts: { tea: number; cake: number }): number;

const names = ['tea', 'cake'];
total(keyed(names)); // origin: keyed
