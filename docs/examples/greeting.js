import { shop } from './shop.js';

/** @param {boolean} signedIn */
export const greet = (signedIn) =>
  shop.register({
    ...(signedIn ? { needs: () => ({ user: null }) } : {}),
    salute: 'Hello',
    /** @param {string} name */
    line(name) {
      return `${this.salute}, ${name}`;
    },
    /** @returns {string} */
    create(data) {
      //   ^? (parameter) data: { user?: { name: string; } | undefined; }
      return this.line(data.user?.name ?? 'stranger');
    },
  });
