// The type suites: programs that pass by compiling against the built declarations.
import { join } from 'node:path';
import { compile, WITH_DOM, type Diagnostic } from './compile.js';
import { versionRange, type Compiler, type VersionRange } from './compilers.js';
import { findFiles, read, relativePath, root, scratchFolder } from './files.js';

export interface Suite extends VersionRange {
  path: string;
}

/** The errors of each file that has any, by its path in the repository. */
export type ErrorsByFile = Map<string, Diagnostic[]>;

const RUN_BY_NODE = /^type-tests\/((docs|editor|generated|package)\/|[^/]*$)/;

export const suites: Suite[] = findFiles('type-tests', /\.(tsx?|js)$/)
  .filter((path) => !RUN_BY_NODE.test(path))
  .map((path) => ({ path, ...versionRange(read(path)) }));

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
