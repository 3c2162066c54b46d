// A component names the data it needs, and `create` receives exactly that. Plain JavaScript.
import { componentFactory } from 'inferkit';

const sources = { user: { name: 'Ada' }, cart: { total: 42 }, locale: 'en' };

/** @type {import('inferkit').ComponentFactory<typeof sources, string>} */
const createComponent = componentFactory();

const greeting = createComponent({
  getDataDefinition: () => ({ user: null, cart: null }),
  create: (data) => `${data.user.name} owes ${data.cart.total.toFixed(2)}`,
  //       ^? (parameter) data: { user: { name: string; }; cart: { total: number; }; }
});

console.log(greeting.create(sources));
