declare const words: string[];
export const counts = words.reduce((all, word) => { // origin: reduce
  all[word] = (all[word] ?? 0) + 1;
  return all;
}, {});
