// `inspect.ts` finds unknown keys, and `generic-value.ts` repeats its rules for a value on which the search waits.
// Here both get the same values: once with a `Date` inside, and once with a type parameter in its place.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compilerFor } from '../harness/compilers.js';
import { compileBatch } from '../properties/batch.js';

// The search waits at `value` before it reaches `more`, which is one level further down.
const HEAD = `import { define } from 'inferkit';
interface Box<T> { value: T; inner: { id: 1 } }
interface Wide<T> { value: T; inner: { id: 1; more: 1 } }
interface Instance<T> extends Wide<T> { stop(): void }
type Branching<T> = [T, ...Branching<T>[]];
type BranchingFirst<T> = [...BranchingFirst<T>[], T];`;

/** Each `#` stands for a `Box` or a `Wide`. These are tried as the value against themselves as the shape. */
const FORMS = [
  ['#', '# | null', '# | #', '() => #', '() => # | #', 'Promise<#>', 'Map<string, #>', 'Set<#>'],
  ['Record<string, #>', '{ a: # } | #[]', '{ kind: 1; a: # } | { kind: 2; a: # }'],
  ['#[]', 'readonly #[]', '(# | #)[]', '[#, #]', '[#, #?]', '[#, ...#[]]', '[#, #, ...#[]]', '[...#[], #]'],
  ['[#, ...#[], #]', '[string, ...#[]]', 'Branching<#>', 'BranchingFirst<#>'],
].flat();

const SHAPES_BY_VALUE: Record<string, string[]> = {
  '# | #': ['#'],
  '(# | #)[]': ['#[]'],
  '#[]': ['Iterable<#>', 'ArrayLike<#>', '[#?, ...#[]]'],
  '[#, #]': ['#[]', 'Iterable<#>', '[#, ...#[]]', '[...#[], #]', '[#, #] | [#]'],
  '[#, #, #]': ['[#, ...#[], #]'],
  '[#, ...#[]]': ['#[]'],
  '[...#[], #]': ['#[]'],
  '[#, #, ...#[]]': ['[#, ...#[]]'],
  'Set<#>': ['Iterable<#>'],
  '{ a: # }': ['Record<string, #>'],
  '{ a: # } | { a: #; b: 1 }': ['{ a: # }', '{ a: #; b?: 1 }'],
  '{ a: #; x?: 1 } | { a: #; y?: 1 }': ['{ a: #; x?: 1 }'],
  '{ a?: # } | { b: # }': ['{ a?: #; b?: # }'],
  '{ a: #; b: null } | { a: null; b: # }': ['{ a: # | null; b: # | null }'],
};

const filled = (form: string, names: string[]): string[] =>
  form.includes('#') ? names.flatMap((name) => filled(form.replace('#', `${name}<T>`), names)) : [form];

const cases = [
  ...FORMS.map((form) => [form, form]),
  ...Object.entries(SHAPES_BY_VALUE).flatMap(([value, shapes]) => shapes.map((shape) => [value, shape])),
].flatMap(([valueForm, shapeForm]) =>
  filled(valueForm, /#.*#/.test(valueForm) ? ['Box', 'Wide'] : ['Box', 'Wide', 'Instance']).flatMap((value) =>
    filled(shapeForm, ['Box', 'Wide']).map((shape) => ({ value, shape: shape.replaceAll('<T>', '<Date>') })),
  ),
);

const call = (value: string, shape: string) =>
  `<T extends Date>(part: ${value}) => define<{ part: ${shape} }>()({ part });`;

const outcomes = compileBatch(
  'generic-values',
  compilerFor('7.1'),
  HEAD,
  cases.map(({ value, shape }) => [call(value.replaceAll('<T>', '<Date>'), shape), call(value, shape)]),
).map(([concrete, generic], index) => ({ ...cases[index], concrete, generic }));

const labels = (chosen: typeof outcomes) => chosen.map(({ value, shape }) => `${value} as ${shape}`);

test('the generic values include many with and many without an unknown key', () => {
  assert.ok(outcomes.filter(({ generic }) => generic === '').length > 100);
  assert.ok(outcomes.filter(({ concrete }) => concrete.includes('unknown key ')).length > 100);
});

test('generic code rejects every value that concrete code rejects', () =>
  assert.deepEqual(labels(outcomes.filter(({ concrete, generic }) => concrete && !generic)), []));

test('it rejects no other, unless a type and its subtype have different shapes, and then it says so', () => {
  const hasBoth = (type: string) => type.includes('Box') && type.includes('Wide');
  const refused = outcomes.filter(({ concrete, generic }) => generic && !concrete);
  const unexplained = refused.filter(
    ({ value, shape, generic }) =>
      !(hasBoth(value) && hasBoth(shape) && generic.includes('beside its subtype')),
  );
  assert.deepEqual(labels(unexplained), []);
});
