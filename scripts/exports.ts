import { read } from './files.js';

const ENTRIES: string[] = ['src/index.ts', 'src/react/index.ts'];

/** The public names, in the order of the entry files. */
export const exportedNames = (): string[] =>
  ENTRIES.flatMap((entry) => [...read(entry).matchAll(/\{(.*?)\}/gs)])
    .flatMap(([, names = '']) => names.match(/\w+/g) ?? [])
    .filter((name) => name !== 'type');
