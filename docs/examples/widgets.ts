import { greet } from './greeting.js';
import { counting, shop, Source } from './shop.js';

greet(true);
greet(false);

shop.register({
  ...counting,
  needs: () => ({ [Source.Cart]: null }),
  total(prices: number[]) {
    return prices.reduce((sum, price) => sum + price, 0);
  },
  // The result calls a method of `this`, so `create` needs its return type.
  create(data): string {
    const { cart } = data;
    //      ^? const cart: number[]
    return `${this.total(cart)} to pay`;
  },
  update() {
    this.count();
  },
  destroy() {
    console.log(`The basket was updated ${this.updates} time.`);
  },
});

shop.set(Source.Cart, [40, 2]);
shop.set(Source.User, { name: 'Bea' });
console.log(shop.render());
shop.stop();
