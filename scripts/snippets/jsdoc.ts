import { findFiles, read } from '../files.js';

export interface Documented {
  name: string;
  path: string;
  /** The JSDoc as Markdown. */
  text: string;
}

/** Every exported declaration in src/ that has JSDoc. */
export const documented = (): Documented[] =>
  findFiles('src', /\.ts$/).flatMap((path) =>
    [...read(path).matchAll(/^\/\*\*\n((?: \*.*\n)+?) \*\/\nexport (?:type|interface|function) (\w+)/gm)].map(
      ([, comment = '', name = '']) => ({
        name,
        path,
        text: comment.replace(/^ \* ?/gm, '').replaceAll('*\\/', '*/'),
      }),
    ),
  );
