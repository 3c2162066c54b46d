declare function lookUp(done: (address: string) => void): void;

const pending = new Promise((resolve) => lookUp((address) => resolve(address))); // origin: Promise
export const upper = pending.then((address) => address.toUpperCase());
