import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root: string = fileURLToPath(new URL('../..', import.meta.url));

/** File contents by path. */
export type Files = Record<string, string>;

export const read = (path: string): string => readFileSync(resolve(root, path), 'utf8');

export const relativePath = (from: string, path: string): string =>
  relative(from, path).replaceAll('\\', '/');

/** The files under a folder of the repository whose paths match, relative to the repository. */
export function findFiles(folder: string, pattern: RegExp): string[] {
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .map((path) => relativePath(root, join(root, folder, path)))
    .filter((path) => pattern.test(path))
    .sort();
}

/** The source that an import can reach, which is all but the command. */
export const libraryFiles = (): string[] => findFiles('src', /^src\/(?!cli\/).*\.ts$/);

export const readAll = (paths: string[]): Files =>
  Object.fromEntries(paths.map((path) => [path, read(path)]));

export function writeFiles(folder: string, files: Files): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** A fresh folder inside the repository, where `inferkit` resolves to the built package. */
export function scratchFolder(name: string, files: Files = {}): string {
  const folder = join(root, '.scratch', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFiles(folder, files);
  return folder;
}
