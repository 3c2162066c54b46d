import { basename } from 'node:path';
import { findFiles, read, type Files } from './files.js';

/** The programs in docs/examples/, by file name. Some import others. */
export const examples = (): Files =>
  Object.fromEntries(
    findFiles('docs/examples', /examples\/[^/]*\.[jt]s$/).map((path) => [basename(path), read(path)]),
  );
