import { statSync } from 'node:fs';
import { join } from 'node:path';
import { findFiles, root } from './files.js';
import { npm } from './run.js';

const changedAt = (path: string): number =>
  statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Builds the package, unless `npm ci` or an earlier run has built these very sources, and packs it. */
export function buildAndPack(): void {
  // A folder changes when a file leaves it.
  const inputs = ['src', ...findFiles('src', /./), 'tsup.config.ts', 'tsconfig.json', 'package-lock.json'];
  const outputs = ['dist/index.d.cts', 'dist/react.d.cts', 'dist/legacy/index.d.cts'];
  if (Math.max(...inputs.map(changedAt)) >= Math.min(...outputs.map(changedAt))) npm(['run', 'build'], root);
  npm(['pack', '--ignore-scripts'], root);
}
