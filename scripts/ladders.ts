// The declarations that repeat once for each length. `npm run generate` writes them to src/.

const MAX_FUNCTIONS = 20;
const MAX_LIST_ENTRIES = 12;
const OVERLOAD_TIERS = [4, 16, 64];

const IMPORT_ERROR = "import type { CompileError } from '../checks/compile-error.js';";

const range = (count: number, from = 1): number[] =>
  Array.from({ length: count }, (_, index) => index + from);
const list = (count: number, item: (position: number) => string): string => range(count).map(item).join(', ');
const results = (count: number): string => list(count, (n) => `Result${n}`);

/** The nth function to run. The first takes `first`; each later one takes the result before it. */
const step = (n: number, first: string): string =>
  `step${n}: (${n === 1 ? first : `value: Result${n - 1}`}) => Result${n}`;

/** Only a call with too many functions has this arity, so it is no catch-all. */
function pastLimit(name: string, leading: string[]): string {
  const anyStep = '(...args: any[]) => unknown';
  const error = `CompileError<'${name} takes at most ${MAX_FUNCTIONS} functions: nest one ${name} in another'>`;
  const steps = range(MAX_FUNCTIONS).map((n) => `step${n}: ${anyStep}`);
  return `(${[...leading, ...steps].join(', ')}, tooMany: (${anyStep}) & ${error}, ...rest: (${anyStep})[]): unknown;`;
}

function ladder(name: string, members: string[], imports: string[] = []): string[] {
  return [
    IMPORT_ERROR,
    ...imports,
    '',
    `export interface ${name} {`,
    ...members.map((line) => `  ${line}`),
    '}',
  ];
}

function pipe(): string[] {
  const rungs = range(MAX_FUNCTIONS).map(
    (count) =>
      `<Input, ${results(count)}>(value: Input, ${list(count, (n) => step(n, 'value: Input'))}): Result${count};`,
  );
  return ladder('PipeLadder', [
    '<Input>(value: Input): Input;',
    ...rungs,
    pastLimit('pipe', ['value: unknown']),
  ]);
}

function joining(count: number, order: (n: number) => number): string {
  const steps = list(count, (n) => step(order(n), '...args: Args'));
  return `<Args extends unknown[], ${results(count)}>(${steps}): (...args: Args) => Result${count};`;
}

const NO_FUNCTIONS = '(): <Value>(value: Value) => Value;';

function flow(): string[] {
  const rungs = range(MAX_FUNCTIONS).map((count) => joining(count, (n) => n));
  return ladder('FlowLadder', [NO_FUNCTIONS, ...rungs, pastLimit('flow', [])]);
}

function compose(): string[] {
  const rungs = range(MAX_FUNCTIONS).map((count) => joining(count, (n) => count + 1 - n));
  const inner = list(
    MAX_FUNCTIONS - 1,
    (n) => `inner${n}${n > 1 ? '?' : ''}: (value: Value) => Unseen<Value>`,
  );
  const innerTypes = range(MAX_FUNCTIONS - 1).map((n) => `Inner${n}`);
  const enhancers = list(MAX_FUNCTIONS - 1, (n) => `inner${n}${n > 1 ? '?' : ''}: Inner${n}`);
  return ladder(
    'ComposeLadder',
    [
      NO_FUNCTIONS,
      ...rungs,
      '// `Function` has no call signature to instantiate a generic argument against, so each stays generic.',
      `<Outer extends Function, ${innerTypes.map((name) => `${name} extends Function = never`).join(', ')}>(outer: Outer & Enhancers<Outer, ${innerTypes.join(' | ')}>, ${enhancers}): Unseen<Outer>;`,
      '// The leftmost function lends its type parameters to the result, and the rest must keep its input type.',
      `<Value, Result>(outer: (value: Value) => Result, ${inner}): (value: Unseen<Value>) => Unseen<Result>;`,
      '// TypeScript 7 reports only the last overload that it tried, and a mismatch reads best against these.',
      ...rungs.slice(1),
      pastLimit('compose', []),
    ],
    ["import type { Enhancers } from './enhancer.js';", "import type { Unseen } from './unseen.js';"],
  );
}

function listFactory(): string[] {
  const slots = list(MAX_LIST_ENTRIES, (n) =>
    ['A', 'B', 'C'].map((slot) => `${slot}${n} extends Of['${slot}']`).join(', '),
  );
  const entry = (n: number): string => `Fill<Of, A${n}, B${n}, C${n}>`;
  const byLength = (item: (n: number) => string, prefix: string, otherwise: string): string =>
    `Length extends ${range(MAX_LIST_ENTRIES + 1, 0).join(' | ')} ? { ${range(MAX_LIST_ENTRIES + 1, 0)
      .map((count) => `${count}: ${prefix}[${list(count, item)}];`)
      .join(' ')} }[Length] : ${otherwise}`;
  const error = `CompileError<'a list takes at most ${MAX_LIST_ENTRIES} entries, written in place: spread several lists into one'>`;
  return ladder(
    'ListSignature<Of extends Template>',
    [
      '// One signature with optional entries, and not one for each length, so that an error sits on its entry.',
      `<Length extends number, ${slots}>(`,
      `  entries: readonly [${list(MAX_LIST_ENTRIES, (n) => `${entry(n)}?`)}, ...unknown[]]`,
      `    & { length: Length } & (${byLength(() => '{}', 'readonly ', error)}),`,
      `): ${byLength(entry, '', 'unknown')};`,
    ],
    ["import type { Fill, Template } from './template.js';"],
  );
}

function signatureSlots(): string[] {
  const tier = (size: number): string[] => [
    '',
    `export type Slots${size}<F> = Start & F extends Function | {`,
    ...range(size + 1).map((n) => `  (this: infer Self${n}, ...args: infer Args${n}): infer Result${n};`),
    `} ? [${list(size + 1, (n) => `[Self${n}, Args${n}, Result${n}]`)}] : never;`,
  ];
  return [
    "export type Start = (marker: '~start') => void;",
    '',
    '// The pattern is there to infer from. `Function` passes the test, so no signature is compared with it.',
    ...OVERLOAD_TIERS.flatMap(tier),
  ];
}

const file = (lines: string[]): string =>
  ['// Generated by scripts/ladders.ts. Edit that file and run `npm run generate`.', ...lines, ''].join('\n');

export const ladders: Record<string, string> = {
  'src/builders/list-factory.generated.ts': file(listFactory()),
  'src/functions/compose.generated.ts': file(compose()),
  'src/functions/flow.generated.ts': file(flow()),
  'src/functions/pipe.generated.ts': file(pipe()),
  'src/inference/signatures.generated.ts': file(signatureSlots()),
};
