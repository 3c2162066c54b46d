// Chooses the tsconfig files to open, and the files to check in each.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Refusal } from '../refusal.js';
import { briefly, type Compiler, type Config } from './compiler.js';
import { absolute, findUp, isFolder, shown } from './paths.js';

const NAMES: string[] = ['tsconfig.json', 'jsconfig.json'];

const configIn = (path: string): string => absolute(isFolder(path) ? join(path, 'tsconfig.json') : path);

/** The paths that may be the project of a file, or of the working directory. The nearest is first. */
export function configPaths(project: string | undefined, file: string | undefined): [string, ...string[]] {
  const folder = file === undefined ? process.cwd() : dirname(file);
  const [first, ...others] = project === undefined ? findUp(folder, ...NAMES) : [configIn(project)];
  if (first !== undefined && existsSync(first)) return [first, ...others];
  throw new Refusal(
    first === undefined
      ? `There is no tsconfig.json or jsconfig.json in ${absolute(folder)} or above it: run npx tsc --init, or pass --project.`
      : `${shown(first)} does not exist: pass --project a tsconfig.json, or the folder that holds one.`,
  );
}

function readConfig(compiler: Compiler, path: string): Config {
  if (!existsSync(path))
    throw new Refusal(
      `The referenced project ${shown(path)} does not exist: mend the "references" that name it.`,
    );
  const config = compiler.readConfig(path);
  const [error] = config.errors;
  if (!error) return config;
  throw new Refusal(
    `${shown(error.file || path)} has an error (${briefly(error)}): mend it, and run this again.`,
  );
}

/** The config, then the ones that it refers to. Those with no files of their own are left out. */
function withReferences(compiler: Compiler, path: string, seen: Set<string>, always: boolean): Config[] {
  if (seen.has(path)) return [];
  seen.add(path);
  const config = readConfig(compiler, path);
  const own = config.files.length > 0 ? [config] : [];
  if (own.length > 0 && !always) return own;
  return [
    ...own,
    ...config.references.flatMap((each) => withReferences(compiler, configIn(each), seen, always)),
  ];
}

/** What `tsc` would check, or for a config that holds only `references`, what `tsc --build` would. */
export function wholeProject(compiler: Compiler, path: string): Config[] {
  const [own] = withReferences(compiler, path, new Set(), false);
  return own?.path === path ? [own] : withReferences(compiler, path, new Set(), true);
}

/** The nearest config that lists the file. If none does, the nearest of all, which may still import it. */
export function configHolding(compiler: Compiler, paths: string[], file: string): Config | undefined {
  let nearest: Config | undefined;
  for (const path of paths) {
    for (const always of [false, true]) {
      const configs = withReferences(compiler, path, new Set(), always);
      const holding = configs.find(({ files }) => files.includes(file));
      if (holding) return holding;
      nearest ??= configs[0];
    }
  }
  return nearest;
}
