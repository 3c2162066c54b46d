// Shows an expected error as an editor does: an underline at the place that the compiler gives, and the
// message below. The `@ts-expect-error` comment, which would make a fix look broken, is left out.
import { join } from 'node:path';
import type { MarkdownOptions } from 'vitepress';
import { modules, pages } from '../../type-tests/docs/blocks.js';
import { compilerFor } from '../../type-tests/harness/compilers.js';
import { read, scratchFolder } from '../../type-tests/harness/files.js';
import { openService } from '../../type-tests/harness/in-process.js';
import { WITH_DOM, writeConfig } from '../../type-tests/harness/project.js';
import { DIRECTIVE } from '../../type-tests/harness/snippets/claims.js';
import { codeBlocks } from '../../type-tests/harness/snippets/markdown.js';
import { SETTING } from './pair-labels.js';

type Transformer = NonNullable<MarkdownOptions['codeTransformers']>[number];

interface Mark {
  /** From 0, in the code as it is shown. */
  line: number;
  message: string;
  from: number;
  to: number;
}

/** The code without its directives, and a mark on the whole of each line that followed one. */
function withoutDirectives(code: string): { shown: string; marks: Mark[] } {
  const lines: string[] = [];
  const marks: Mark[] = [];
  code
    .replace(SETTING, '')
    .trimEnd()
    .split('\n')
    .forEach((text, at, all) => {
      const message = DIRECTIVE.exec(text)?.[1];
      const next = all[at + 1] ?? '';
      if (message === undefined) lines.push(text);
      else marks.push({ line: lines.length, message, from: next.search(/\S/), to: next.length });
    });
  return { shown: lines.join('\n'), marks };
}

/** The marks of every example, by its code, each narrowed to the place of the error on that line. */
function locateErrors(): Map<string, Mark[]> {
  const examples = pages
    .flatMap((page) => codeBlocks(page, read(page)))
    .map(({ code, language }, index) => ({ file: `${index}.${language}`, ...withoutDirectives(code) }))
    .filter(({ marks }) => marks.length > 0);
  const folder = scratchFolder('error-marks', {
    ...modules,
    ...Object.fromEntries(examples.map(({ file, shown }) => [file, shown])),
  });
  writeConfig({
    folder,
    files: examples.map(({ file }) => file),
    options: { ...WITH_DOM, moduleDetection: 'force' },
  });
  const { service } = openService(compilerFor('6.0'), folder);

  return new Map(
    examples.map(({ file, shown, marks }) => {
      const places = service
        .getSemanticDiagnostics(join(folder, file))
        .map(({ file: source, start = 0, length = 0 }) => {
          const { line = 0, character = 0 } = source?.getLineAndCharacterOfPosition(start) ?? {};
          return { line, from: character, to: character + length };
        });
      return [shown, marks.map((mark) => ({ ...mark, ...places.find(({ line }) => line === mark.line) }))];
    }),
  );
}

function cutAt<Token extends { content: string; offset: number }>(
  tokens: Token[],
  columns: number[],
): Token[] {
  const lineStart = tokens[0]?.offset ?? 0;
  return tokens.flatMap((token) => {
    const inside = columns
      .map((column) => lineStart + column - token.offset)
      .filter((at) => at > 0 && at < token.content.length);
    return [0, ...inside].map((start, index) => ({
      ...token,
      offset: token.offset + start,
      content: token.content.slice(start, inside[index]),
    }));
  });
}

export function errorMarks(): Transformer {
  const located = locateErrors();
  let marks: Mark[] = [];
  return {
    preprocess(code) {
      const { shown, marks: wholeLines } = withoutDirectives(code);
      marks = located.get(shown) ?? wholeLines;
      // Twoslash would turn `^?` into a popup over the next lines. The comment already has the type.
      return shown.replaceAll('^?', '^');
    },
    // A token is cut at each end of a mark, or the underline would take in the spaces around the error.
    tokens: (lines) =>
      lines.map((tokens, line) =>
        cutAt(
          tokens,
          marks.filter((mark) => mark.line === line).flatMap(({ from, to }) => [from, to]),
        ),
      ),
    span(node, line, column, _, { content }) {
      const isMarked = (mark: Mark): boolean =>
        mark.line === line - 1 && column < mark.to && column + content.length > mark.from;
      if (marks.some(isMarked)) this.addClassToHast(node, 'error-underline');
    },
    // Twoslash lets Vue compile every example, and Vue would take `{{` for an expression.
    postprocess: (html) => html.replaceAll('{{', '{&#123;'),
    root() {
      for (const { line, message } of marks) {
        const text = /^TS\d+: /.test(message) ? message : `… ${message} …`;
        const properties = { class: 'error-message vp-copy-ignore' };
        this.lines[line]?.children.push({
          type: 'element',
          tagName: 'span',
          properties,
          children: [{ type: 'text', value: text }],
        });
      }
    },
  };
}
