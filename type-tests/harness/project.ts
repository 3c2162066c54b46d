import { join } from 'node:path';
import { isAtLeast, type Compiler } from './compilers.js';
import { read, root, writeFiles } from './files.js';

export type Options = Record<string, unknown>;

export interface Project {
  /** Where the tsconfig is written. The paths of files and diagnostics are relative to it. */
  folder: string;
  files: string[];
  options?: Options;
}

const baseOptions: Options = {
  ...JSON.parse(read('tsconfig.json')).compilerOptions,
  skipLibCheck: true,
  allowJs: true,
  checkJs: true,
  jsx: 'react-jsx',
};

export const WITH_DOM: Options = { lib: ['ES2022', 'DOM'] };

/** `tsc` reports what it cannot write to a declaration only when it writes them, or finds no other error. */
export const PUBLISHING: Options = {
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: '.',
  outDir: 'published',
};

/** Resolves the package to `src/`, with the files that the build would serve to this compiler. */
export const againstSource = (compiler: Compiler): Options => ({
  paths: { inferkit: [join(root, 'src/index.ts')], 'inferkit/react': [join(root, 'src/react/index.ts')] },
  ...(isAtLeast(compiler, '5.4') ? {} : { moduleSuffixes: ['.legacy', ''] }),
});

export function writeConfig({ folder, files, options }: Project): void {
  const config = { compilerOptions: { ...baseOptions, ...options }, files };
  writeFiles(folder, { 'tsconfig.json': JSON.stringify(config) });
}
