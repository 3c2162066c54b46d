// Puts every case in its roles on one compiler, and lists where ours does worse than the hand-written twin.
import { join } from 'node:path';
import { compile, describeDiagnostics, type Diagnostic } from '../harness/compile.js';
import type { Compiler } from '../harness/compilers.js';
import { internalNames } from '../harness/exports.js';
import { read, scratchFolder, writeFiles } from '../harness/files.js';
import { PUBLISHING } from '../harness/project.js';
import { bothSides, lineOf, type Case } from './cases.js';

export type Role = 'caller' | 'publisher' | 'second project';

export interface Shortfall {
  role: Role;
  label: string;
  problem: string;
}

const errorAt = (diagnostics: Diagnostic[], file: string, line: number): string =>
  diagnostics.find((each) => each.file === file && each.line === line)?.message ?? '';

const INTERNAL = new RegExp(`\\b(${internalNames().join('|')})<`);

/** Whether the error has a sentence that says what to do, with no internal name before it. */
export function explainsItself(error: string): boolean {
  const sentence = /"[^"]+: [a-z][^"]+"|fix: "/.exec(error);
  return sentence !== null && !INTERNAL.test(error.slice(0, sentence.index));
}

/** The cases that both sides accept, and those that only the hand-written side does. */
function call(compiler: Compiler, cases: Case[]): { accepted: Case[]; refused: Shortfall[] } {
  const folder = scratchFolder(`roles-${compiler.version}`, bothSides(cases));
  const { diagnostics } = compile(compiler, { folder, files: ['ours.ts', 'plain.ts'] });
  const outside = diagnostics.filter(({ file, line }) => !/^(ours|plain)\.ts/.test(file) || line < lineOf(0));
  if (outside.length > 0) throw new Error(describeDiagnostics(outside));
  const byHand = cases
    .map((each, index) => ({ ...each, index, problem: errorAt(diagnostics, 'ours.ts', lineOf(index)) }))
    .filter(({ index }) => errorAt(diagnostics, 'plain.ts', lineOf(index)) === '');
  return {
    accepted: byHand.filter(({ problem }) => problem === ''),
    refused: byHand
      .filter(({ problem }) => problem !== '')
      .map(({ label, problem }) => ({ role: 'caller', label, problem })),
  };
}

/** Each exported function's declaration, on one line. The two sides import their types under one name. */
const declarationsIn = (path: string): Map<string, string> =>
  new Map(
    read(path)
      .split(/^export declare function /m)
      .map((text) => [/^\w*/.exec(text)![0], text.replace(/import\(".*?"\)/g, 'Kit').replace(/\s+/g, ' ')]),
  );

function declarationProblem(ours: string, plain: string): string {
  const lost = ['Row', 'Box', 'Field', 'Order'].filter(
    (name) => plain.split(name).length > 1 && !ours.includes(name),
  );
  if (lost.length > 0) return `It loses the name ${lost.join(', ')}: ${ours}`;
  if (ours.includes('elided')) return `It is cut short: ${ours}`;
  return ours.length > plain.length * 2
    ? `It has ${ours.length} characters for ${plain.length}: ${ours}`
    : '';
}

// Assignability both ways, with `any` told apart, also as the result of a function.
const SECOND_PROJECT = `import * as React from 'react';
import * as ours from './published/ours.js';
import * as plain from './published/plain.js';
import { value, type Row } from './published/plain.js';
type AnyIn<A> = 0 extends 1 & A ? 'any' : [A] extends [(...args: any) => infer Result] ? (0 extends 1 & Result ? 'result' : 'none') : 'none';
declare function same<A, B>(a: A, b: B): (verdict: [A, B, AnyIn<A>] extends [B, A, AnyIn<B>] ? true : [A, B]) => void;`;

/** A builder is compared by its uses, since its own type is not that of the hand-written one. */
const isBuilder = ({ label }: Case): boolean =>
  /: (value<Kit\.(Define|ExhaustiveList|Refinement)<In>>|Kit\.(define|exhaustiveList|componentFactory)<In>)\(\)$/.test(
    label,
  );

function publish(compiler: Compiler, published: Case[]): Shortfall[] {
  const folder = scratchFolder(`roles-${compiler.version}`, bothSides(published));
  const { diagnostics } = compile(compiler, { folder, files: ['ours.ts', 'plain.ts'], options: PUBLISHING });
  // One declaration that cannot be written stops the whole file.
  if (diagnostics.length > 0) {
    const errors = published.map(
      (_, index) => diagnostics.find(({ line }) => line === lineOf(index))?.message ?? '',
    );
    if (!errors.some(Boolean)) throw new Error(describeDiagnostics(diagnostics));
    return [
      ...published.map(({ label }, index): Shortfall => ({
        role: 'publisher',
        label,
        problem: errors[index],
      })),
      ...publish(
        compiler,
        published.filter((_, index) => errors[index] === ''),
      ),
    ];
  }
  const [ours, plain] = ['ours', 'plain'].map((side) =>
    declarationsIn(join(folder, `published/${side}.d.ts`)),
  );
  const compared = published.filter((each) => !isBuilder(each));
  const checks = compared.map(({ id, input: { generic } }) => {
    const call = `${id}${generic ? `<${generic.argument}>` : ''}(value())`;
    return `same(ours.${call}, plain.${call})(true);`;
  });
  writeFiles(folder, { 'second.ts': [SECOND_PROJECT, ...checks].join('\n') });
  const used = compile(compiler, { folder, files: ['second.ts'] }).diagnostics;
  const firstCheck = SECOND_PROJECT.split('\n').length + 1;
  if (used.some(({ line }) => line < firstCheck)) throw new Error(describeDiagnostics(used));
  return [
    ...published.map(({ id, label }): Shortfall => ({
      role: 'publisher',
      label,
      problem: declarationProblem(ours.get(id)!, plain.get(id)!),
    })),
    ...compared.map(({ label }, index): Shortfall => ({
      role: 'second project',
      label,
      problem: errorAt(used, 'second.ts', firstCheck + index),
    })),
  ];
}

export interface Outcomes {
  /** The cases that both sides accept. */
  accepted: Case[];
  shortfalls: Shortfall[];
}

export function outcomes(compiler: Compiler, cases: Case[]): Outcomes {
  const { accepted, refused } = call(compiler, cases);
  const published = publish(
    compiler,
    accepted.filter(({ input }) => input.name !== 'this'),
  );
  return { accepted, shortfalls: [...refused, ...published.filter(({ problem }) => problem !== '')] };
}
