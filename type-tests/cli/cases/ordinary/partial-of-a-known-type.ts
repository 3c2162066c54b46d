interface Listener<Item> {
  next(item: Item): void;
}
declare function feedOf<Item>(items: Item[]): { listen(listener: Partial<Listener<Item>>): void };

export function watch<Row>(rows: Row[]): void {
  feedOf(rows).listen(404);
}
