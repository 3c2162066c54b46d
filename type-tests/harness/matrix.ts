// The type suites: programs that pass by compiling against the built declarations.
import { join } from 'node:path';
import { compile, describeDiagnostics, type Diagnostic } from './compile.js';
import { WITH_DOM, type Options } from './project.js';
import { isInRange, versionRange, type Compiler, type VersionRange } from './compilers.js';
import { findFiles, read, relativePath, root, scratchFolder } from './files.js';
import type { Verdict } from './report.js';

export interface Suite extends VersionRange {
  path: string;
}

/** The errors of each file that has any, by its path in the repository. */
export type ErrorsByFile = Map<string, Diagnostic[]>;

const RUN_BY_NODE =
  /^type-tests\/((cli|cost|differential|docs|editor|harness|package|properties|roles|source)\/|[^/]*$)/;

export const findSuites = (): Suite[] =>
  findFiles('type-tests', /\.(tsx?|js)$/)
    .filter((path) => !RUN_BY_NODE.test(path))
    .map((path) => ({ path, ...versionRange(read(path)) }));

export const suites: Suite[] = findSuites();

export function compileSuites(compiler: Compiler, chosen = suites, more: Options = {}): ErrorsByFile {
  const folder = scratchFolder(`matrix-${compiler.version}`);
  const files = chosen.map(({ path }) => relativePath(folder, join(root, path)));
  const errors: ErrorsByFile = new Map();
  for (const diagnostic of compile(compiler, { folder, files, options: { ...WITH_DOM, ...more } })
    .diagnostics) {
    const file = relativePath(root, join(folder, diagnostic.file));
    errors.set(file, [...(errors.get(file) ?? []), { ...diagnostic, file }]);
  }
  return errors;
}

export function verdicts(compiler: Compiler, chosen: Suite[], errors: ErrorsByFile): Verdict[] {
  const problem = (suite: Suite): string => {
    const found = describeDiagnostics(errors.get(suite.path) ?? []);
    if (isInRange(compiler, suite)) return found;
    return found === '' ? 'It compiles outside the versions that its header states.' : '';
  };
  const strays = [...errors].filter(([file]) => !chosen.some(({ path }) => path === file));
  return [
    ...chosen.map((suite): Verdict => [`${suite.path} on ${compiler.version}`, problem(suite)]),
    [
      `no error outside the suites on ${compiler.version}`,
      describeDiagnostics(strays.flatMap(([, found]) => found)),
    ],
  ];
}
