// Builds a library in either of the ways that docs/publishing.md gives, and installs it with pnpm.
import { join } from 'node:path';
import { compile, describeDiagnostics } from '../harness/compile.js';
import { compilerFor } from '../harness/compilers.js';
import { read, writeFiles, type Files } from '../harness/files.js';
import { PUBLISHING } from '../harness/project.js';
import { runPackage } from '../harness/run.js';
import { borrow, consumer, link, outsideFolder, tarball } from './consumer.js';

export interface Library {
  declarations: string;
  dependencies: Record<string, string>;
}

const authorOf = (source: string) => consumer({ 'index.ts': source }, borrow('@types/react', 'typescript'));

export function depending(source: string): Library {
  const folder = authorOf(source);
  const { diagnostics } = compile(compilerFor('6.0'), { folder, files: ['index.ts'], options: PUBLISHING });
  if (diagnostics.length > 0) throw new Error(describeDiagnostics(diagnostics));
  return {
    declarations: read(join(folder, 'published/index.d.ts')),
    dependencies: { inferkit: `file:${tarball}` },
  };
}

export function bundling(source: string, options = {}): Library {
  const folder = authorOf(source);
  const compilerOptions = {
    ...JSON.parse(read('tsconfig.json')).compilerOptions,
    ignoreDeprecations: '6.0',
    ...options,
  };
  // tsup leaves `dependencies` out of a bundle.
  writeFiles(folder, {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  runPackage(
    'tsup',
    ['index.ts', '--format', 'esm', '--dts-only', '--dts-resolve', '--external', 'react'],
    folder,
  );
  return { declarations: read(join(folder, 'dist/index.d.ts')), dependencies: {} };
}

/** An application that depends on the library alone, so that it has no way to name inferkit. */
export function installedWithPnpm({ declarations, dependencies }: Library, files: Files): string {
  const manifest = { name: 'library', version: '1.0.0', type: 'module', exports: './index.js', dependencies };
  const published = outsideFolder({
    'package.json': JSON.stringify(manifest),
    'index.d.ts': declarations,
    'index.js': '',
  });
  const folder = outsideFolder({
    ...files,
    'package.json': JSON.stringify({
      private: true,
      type: 'module',
      dependencies: { library: `file:${published}` },
    }),
  });
  runPackage(
    'pnpm',
    ['install', '--offline', '--store-dir', outsideFolder({}), '--no-frozen-lockfile'],
    folder,
  );
  link(folder, borrow('@types/react'));
  return folder;
}
