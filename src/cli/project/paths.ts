import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';

/** As both compilers write a path. */
export const absolute = (path: string): string => resolve(path).replace(/\\/g, '/');

/** As the output writes a path. */
export const shown = (path: string): string => relative(process.cwd(), path).replace(/\\/g, '/') || '.';

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** Every existing path of one of these names in the folder or above it, nearest first. */
export function findUp(folder: string, ...names: string[]): string[] {
  const here = names.map((name) => absolute(join(folder, name))).filter((path) => existsSync(path));
  return dirname(folder) === folder ? here : [...here, ...findUp(dirname(folder), ...names)];
}
