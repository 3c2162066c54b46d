export const pause = new Promise((resolve) => { // origin: Promise
  setTimeout(() => resolve(), 10);
});
