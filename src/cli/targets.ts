// The files and places that the user named.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { absolute, isFolder } from './project/paths.js';
import { Refusal } from './refusal.js';
import { counted } from './report/text.js';

export interface Target {
  file: string;
  line: number | undefined;
  column: number | undefined;
}

export function targetOf(argument: string): Target {
  const [, path = argument, line, column] = existsSync(argument)
    ? []
    : (/^(.+?):(\d+)(?::(\d+))?:?$/.exec(argument) ?? []);
  if (/\.(vue|svelte|astro)$/.test(path)) {
    throw new Refusal(
      `${path} is not supported, since the compiler alone cannot read it: move the call to a .ts file, and explain that.`,
    );
  }
  if (!existsSync(path)) throw new Refusal(`${path} does not exist: pass a path from the working directory.`);
  if (isFolder(path))
    throw new Refusal(
      `${path} is a folder: pass its files, or pass it with --project if it holds a tsconfig.json.`,
    );
  const lines = readFileSync(path, 'utf8')
    .replace(/\r?\n$/, '')
    .split('\n').length;
  if (line !== undefined && (Number(line) > lines || Number(line) < 1)) {
    throw new Refusal(
      `${path} has ${counted(lines, 'line')}, so there is no line ${line}: pass a line from 1 to ${lines}.`,
    );
  }
  return {
    file: absolute(realpathSync(path)),
    line: line === undefined ? undefined : Number(line),
    column: column === undefined ? undefined : Number(column),
  };
}
