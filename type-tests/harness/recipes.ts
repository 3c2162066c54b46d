import { read } from './files.js';
import { slugify } from './markdown.js';
import { readClaims } from './snippets/claims.js';
import { codeBlocks, type Block } from './snippets/markdown.js';

/** The cookbook's pages, in the order in which the site lists them. */
export const COOKBOOK: string[] = [
  'choosing-t',
  'checks',
  'object-literals',
  'guards',
  'functions',
  'react',
  'generic-functions',
  'calls',
  'libraries',
  'declarations',
].map((name) => `cookbook/${name}.md`);

export interface Recipe {
  title: string;
  /** Relative to `docs/`. */
  page: string;
  link: string;
  text: string;
  blocks: Block[];
  /** The errors of the first block, each as its code and the start of its message. */
  errors: string[];
}

export const titleOf = (page: string): string => /^# (.*)/m.exec(read(`docs/${page}`))?.[1] ?? page;

export const recipesOn = (page: string): Recipe[] =>
  read(`docs/${page}`)
    .split(/^## /m)
    .slice(1)
    .map((text) => {
      const title = text.slice(0, text.indexOf('\n'));
      const blocks = codeBlocks(page, text);
      const quotes = readClaims(blocks[0]?.code ?? '').errors.map((claim) => claim.text);
      return {
        title,
        page,
        link: `${page}#${slugify(title)}`,
        text,
        blocks,
        errors: quotes.filter((quote) => /^TS\d+: /.test(quote)),
      };
    });

export const recipes = (): Recipe[] => COOKBOOK.flatMap(recipesOn);
