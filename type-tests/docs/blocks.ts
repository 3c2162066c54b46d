import { findFiles, read } from '../../scripts/files.js';
import { documented } from '../../scripts/snippets/jsdoc.js';
import { codeBlocks } from '../../scripts/snippets/markdown.js';

export const pages = ['README.md', 'CHANGELOG.md', ...findFiles('docs', /^docs\/[^.]*\.md$/)];

export const blocks = [
  // The reference is made of the JSDoc, which is checked at its source.
  ...pages.filter((page) => page !== 'docs/reference.md').flatMap((page) => codeBlocks(page, read(page))),
  ...documented().flatMap(({ name, path, text }) => codeBlocks(`${path} ${name}`, text)),
];
