import { readFileSync } from 'node:fs';
import { shown } from '../project/paths.js';

export interface Place {
  file: string;
  line: number;
  column: number;
}

export function placeOf(file: string, text: string, position: number): Place {
  const lines = text
    .slice(0, position)
    .replace(/^\ufeff/, '')
    .split(/\r\n|[\n\r\u2028\u2029]/);
  return { file: shown(file), line: lines.length, column: lines.at(-1)!.length + 1 };
}

export const showPlace = ({ file, line, column }: Place): string => `${file}:${line}:${column}`;

/** A compiler drops a byte order mark, which a program that applies our edits will have read. */
export const droppedFrom = (file: string, text: string): number =>
  Number(readFileSync(file, 'utf8').startsWith('\ufeff') && !text.startsWith('\ufeff'));
