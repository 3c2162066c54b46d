declare const words: string[];
export const long = words.reduce((all, word) => { // origin: reduce
  if (word.length > 3) all.push({ word });
  return all;
}, []);
