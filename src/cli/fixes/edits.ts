import { fileOf, type Node } from '../project/syntax.js';

export interface Edit {
  file: string;
  start: number;
  end: number;
  text: string;
}

/** A change that has not been checked yet. */
export interface Proposal {
  title: string;
  edits: Edit[];
}

export const insert = (beside: Node, at: number, text: string): Edit => ({
  file: fileOf(beside),
  start: at,
  end: at,
  text,
});

export const replace = (node: Node, text: string): Edit => ({
  file: fileOf(node),
  start: node.getStart(),
  end: node.end,
  text,
});

export const applied = (text: string, edits: Edit[]): string =>
  [...edits]
    .reverse()
    .sort((a, b) => b.start - a.start)
    .reduce((changed, edit) => changed.slice(0, edit.start) + edit.text + changed.slice(edit.end), text);

/** Where a position of the edited file was before the edits. */
export function positionBefore(position: number, edits: Edit[]): number {
  let shift = 0;
  for (const { start, end, text } of [...edits].sort((a, b) => a.start - b.start)) {
    if (position < start + shift) break;
    if (position < start + shift + text.length) return start;
    shift += text.length - (end - start);
  }
  return position - shift;
}

/** A line break and the indentation of the node's line, as its file writes them. */
export function newLineAt(node: Node): string {
  const { text } = node.getSourceFile();
  const line = text.slice(text.lastIndexOf('\n', node.getStart()) + 1, node.getStart());
  return (text.includes('\r\n') ? '\r\n' : '\n') + /^[ \t]*/.exec(line)![0];
}
