/** @type {<Data>(component: { getDataDefinition: () => Data, create: (data: Data) => string }) => typeof component} */
const createComponent = (component) => component;

export const greeting = createComponent({
  getDataDefinition: () => ({ user: null, cart: null }),
  create: (data) => `${data.user} owes ${data.cart}`,
  //       ^? (parameter) data: { user: null; cart: null; }
});
