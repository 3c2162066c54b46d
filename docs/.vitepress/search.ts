// VitePress sends these functions to the browser as text, so they can use nothing from outside themselves.
export const miniSearch = {
  options: {
    tokenize: (text: string): string[] => text.split(/[^\w]+/),
    // Nearly every error has these words, and they would let a short title outrank the error's own recipe.
    processTerm: (term: string): string | null =>
      /^(a|an|and|be|i|in|is|it|my|not|of|on|or|the|to|type|with|)$/i.test(term) ? null : term.toLowerCase(),
  },
  // A pasted error has the reader's own names in it, so no word is required, and the best match comes first.
  searchOptions: {
    combineWith: 'OR' as const,
    fuzzy: false,
    prefix: (_term: string, _index: number, terms: string[]): boolean => terms.length <= 2,
    boost: { title: 2, text: 2, titles: 0.5 },
    boostDocument: (id: string): number => (/causes|cookbook|limits/.test(id) ? 2 : 1),
  },
};
