import { libraryFiles, read } from './files.js';

/** The text of each error that `src/` can give. */
export function builtInMessages(): string[] {
  const code = libraryFiles()
    .map((path) => read(path).replace(/\/\*\*[^]*?\*\//g, ''))
    .join('\n');
  const found = code.matchAll(
    /\b(?:CompileError|ErrorWithFix|OneLineError)<\s*(?:'(.*?)'|"(.*?)")\s*[,>]|\bFailed<\s*List,\s*\w+<List>,\s*'(.*?)'/g,
  );
  return [...new Set([...found].map(([, single, double, listed]) => single ?? double ?? listed ?? ''))];
}
