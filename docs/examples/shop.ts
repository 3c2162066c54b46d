import { createApp } from './framework.js';

export enum Source {
  User = 'user',
  Cart = 'cart',
}

export const shop = createApp({ [Source.User]: { name: 'Ada' }, [Source.Cart]: [40] });

/** A mixin: state and a method that any component can spread into itself. */
export const counting = {
  updates: 0,
  count(): void {
    this.updates += 1;
  },
};
