// In a method passed to define, `this` has the shape's mutable members, as it does for `satisfies`.
import { define } from 'inferkit';

interface Cart {
  count: number;
  items: string[];
  note?: string;
  add(item: string): void;
}

({
  count: 0,
  items: [],
  add(item) {
    this.count++;
    this.items.push(item);
    this.note = item;
  },
}) satisfies Cart;

define<Cart>()({
  count: 0,
  items: [],
  add(item) {
    this.count++;
    this.items.push(item);
    this.note = item;
  },
});
