// The type suites: programs that pass by compiling against the built declarations.
import { join } from 'node:path';
import { compile, type Diagnostic, type Options } from './compile.js';
import { isAtLeast, type Compiler } from './compilers.js';
import { findFiles, read, relativePath, root, scratchFolder } from './files.js';

export interface Suite {
  path: string;
  /** From a `// needs:` line: the oldest compiler that compiles it. */
  needs: string | undefined;
  /** From a `// before:` line: the first compiler that no longer does. */
  before: string | undefined;
}

/** The errors of each file that has any, by its path in the repository. */
export type ErrorsByFile = Map<string, Diagnostic[]>;

const RUN_BY_NODE = /^type-tests\/(docs|editor|generated|package)\/|\.test\.ts$/;

export const suites: Suite[] = findFiles('type-tests', /\.(tsx?|js)$/)
  .filter((path) => !RUN_BY_NODE.test(path))
  .map((path) => {
    const header = (name: string): string | undefined =>
      new RegExp(`^// ${name}: ([\\d.]+)$`, 'm').exec(read(path))?.[1];
    return { path, needs: header('needs'), before: header('before') };
  });

export const appliesTo = (compiler: Compiler, { needs, before }: Omit<Suite, 'path'>): boolean =>
  isAtLeast(compiler, needs ?? '0') && !(before && isAtLeast(compiler, before));

export const WITH_DOM: Options = { lib: ['ES2022', 'DOM'] };

export function compileSuites(compiler: Compiler): ErrorsByFile {
  const folder = scratchFolder(`matrix-${compiler.version}`);
  const files = suites.map(({ path }) => relativePath(folder, join(root, path)));
  const errors: ErrorsByFile = new Map();
  for (const diagnostic of compile(compiler, { folder, files, options: WITH_DOM }).diagnostics) {
    const file = relativePath(root, join(folder, diagnostic.file));
    errors.set(file, [...(errors.get(file) ?? []), { ...diagnostic, file }]);
  }
  return errors;
}
