// `Exact` and `define` against a run-time walk of the value.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compilerFor, compilers } from '../harness/compilers.js';
import { compileBatch, sample } from './batch.js';
import { DECLARATIONS, shapes, shapeText, valuesOf, valueText, type Shape, type Value } from './shapes.js';

function unknownKeys(value: Value, shape: Shape, path = ''): string[] {
  if (typeof value === 'string' || shape.kind === 'leaf') return [];
  if (shape.kind === 'nullable') return unknownKeys(value, shape.of, path);
  if (shape.kind === 'callback') {
    assert.ok(typeof value === 'function');
    return unknownKeys(value(), shape.of, `${path}()`);
  }
  const entries: [string, Value][] = Object.entries(value);
  if (shape.kind === 'union') {
    const tag = Object.fromEntries(entries).tag;
    return unknownKeys(value, shape.variants[Number(String(tag).replace(/\D/g, ''))], path);
  }
  return entries.flatMap(([name, inner]) => {
    const here = Array.isArray(value) ? `${path}[${name}]` : path ? `${path}.${name}` : name;
    if (shape.kind === 'tuple') return unknownKeys(inner, shape.elements[Number(name)], here);
    if (shape.kind !== 'object') return unknownKeys(inner, shape.of, here);
    return name in shape.members ? unknownKeys(inner, shape.members[name].shape, here) : [here];
  });
}

const cases = sample(
  shapes(4)
    .filter(({ kind }) => kind !== 'leaf')
    .chain((shape) => fc.record({ shape: fc.constant(shape), value: valuesOf(shape) })),
).map(({ shape, value }) => {
  const paths = unknownKeys(value, shape);
  const verdict = 'Exact<typeof value, Shape>';
  return {
    isExact: paths.length === 0,
    lines: [
      `type Shape = ${shapeText(shape, 'readonly ')}; const value = ${valueText(value, true)};`,
      `fits<Shape>()(value); fits<${shapeText(shape, '')}>()(${valueText(value, false)});`,
      paths.length === 0
        ? `same<${verdict}, unknown>(true);`
        : `names<${verdict}, ${paths.map((path) => `'${path}'`).join(' | ')}>(true);`,
      'exact<Shape>()(value);',
      `define<${shapeText(shape, '')}>()(${valueText(value, false)});`,
    ],
  };
});

const HEAD = `import { define, type CompileError, type Exact } from 'inferkit';
${DECLARATIONS}
declare function fits<Shape>(): <T extends Shape>(value: T) => void;
declare function exact<Shape>(): <T extends Shape>(value: T & Exact<T, Shape>) => void;
declare function names<Verdict, Paths>(ok: Verdict extends CompileError<'unknown key', Paths> ? true : false): void;`;

test('the sample has both exact and inexact values', () => {
  const share = cases.filter(({ isExact }) => isExact).length / cases.length;
  assert.ok(share > 0.25 && share < 0.75, String(share));
});

const runs = [
  ...compilers.map((compiler) => ({ compiler, strict: true })),
  { compiler: compilerFor('7.1'), strict: false },
];

for (const { compiler, strict } of runs) {
  test(`Exact and define agree with the walk on ${compiler.version}, strict ${strict}`, () => {
    const results = compileBatch(
      'exact',
      compiler,
      HEAD,
      cases.map(({ lines }) => lines),
      { strict },
    );
    // The compiler by itself rejects a few, such as a value that has no key of an all-optional shape.
    assert.ok(results.filter(([, misfit]) => misfit).length < cases.length / 10);
    const disagreements = cases.flatMap(({ isExact, lines }, index) => {
      const [declaration, misfit, verdict, ...calls] = results[index];
      const agrees = declaration + verdict === '' && calls.every((error) => (error === '') === isExact);
      return agrees || misfit
        ? []
        : [lines.map((line, at) => `${line}\n  // ${results[index][at]}`).join('\n')];
    });
    assert.ok(disagreements.length === 0, disagreements.join('\n\n'));
  });
}
