import { read, type Files } from '../harness/files.js';
import { inputs, type Input } from './inputs.js';
import { PRELUDE, uses } from './uses.js';

/** One use with one input. */
export interface Case {
  /** The export. */
  name: string;
  /** The export, the input and the use. `differences.ts` matches on it. */
  label: string;
  /** The name under which both sides export it. */
  id: string;
  input: Input;
  /** One line, which exports a function that returns the use's result. */
  line: string;
}

function toLine(id: string, use: string, { type, narrowed = type, generic }: Input): string {
  const [expression, declarations = ''] = use.replaceAll(/\bIn\b/g, type).split(' where ');
  if (type === 'Self')
    return `export class ${id} { id = 1; run(): void { type Self = this; const input = this; ${declarations} ${expression}; } }`;
  const parameters = generic ? `<${generic.parameter}>` : '';
  return `export function ${id}${parameters}(input: ${narrowed}) { ${declarations} return ${expression}; }`;
}

/** An export that is no plain type is also used as an argument of another call, which gives it an expected type. */
const withNested = (all: string[]): string[] =>
  all.some((use) => use.startsWith('nested('))
    ? all
    : [
        ...all,
        ...all
          .filter((use) => /\)\((?!\))|^Kit\.\w+\(/.test(use) && !/^void | where /.test(use))
          .slice(0, 1)
          .map((use) => `nested(${use})`),
      ];

export const cases: Case[] = Object.entries(uses)
  .flatMap(([name, all]) => withNested(all).flatMap((use) => inputs.map((input) => ({ name, use, input }))))
  .map(({ name, use, input }, index) => ({
    name,
    label: `${name}, with ${input.name}: ${use}`,
    id: `use${index}`,
    input,
    line: toLine(`use${index}`, use, input),
  }));

const HEAD_LINES = PRELUDE.split('\n').length + 1;

/** The same cases twice: `ours.ts` against the package, and `plain.ts` against the hand-written types. */
export function bothSides(chosen: Case[]): Files {
  const program = (kit: string) =>
    [`import * as Kit from './${kit}.js';`, PRELUDE, ...chosen.map(({ line }) => line)].join('\n');
  return {
    'kit.ts': "export * from 'inferkit';\nexport * from 'inferkit/react';",
    'by-hand.ts': read('type-tests/roles/fixtures/by-hand.ts'),
    'ours.ts': program('kit'),
    'plain.ts': program('by-hand'),
  };
}

/** The line of either side on which the case at this index stands. */
export const lineOf = (index: number): number => HEAD_LINES + index + 1;
