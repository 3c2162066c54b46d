interface Repository<Entity> { find(id: number): Entity }
declare function load<Entity, Store extends Repository<Entity>>(store: Store, id: number): Entity;
declare const books: Repository<{ title: string }>;

export const title = load(books, 1).title; // origin: load
