export const settings = new Map([['retries', 3], ['host', 'localhost']]); // origin: Map
