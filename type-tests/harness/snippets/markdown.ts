import { versionRange, type VersionRange } from '../compilers.js';
import type { Snippet } from './check.js';

export interface Block extends Snippet, VersionRange {
  /** The document and the line of the opening fence. */
  source: string;
  /** From a `// strict: false` or `// declaration: true` line. */
  setting: string | undefined;
}

const LANGUAGES: Record<string, string> = { typescript: 'ts', javascript: 'js', jsx: 'tsx' };

export const codeBlocks = (document: string, markdown: string): Block[] =>
  [...markdown.matchAll(/^ *```(tsx?|jsx?|typescript|javascript)\b.*\n([^]*?)^ *```/gm)].map(
    ({ 1: language = '', 2: code = '', index }) => ({
      source: `${document}:${markdown.slice(0, index).split('\n').length}`,
      language: LANGUAGES[language] ?? language,
      code,
      ...versionRange(code),
      setting: /^\/\/ (strict: false|declaration: true)$/m.exec(code)?.[1],
    }),
  );
