declare function race<Item>(sources: Iterable<Item>[]): Item;

export const first = <Lead, Rest extends unknown[]>() => race<Lead | Rest[number]>('all');
