// Instantiation counts repeat exactly, so these are held. Times never are.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundledBytes, EVERY_EXPORT } from '../scripts/bench/bundle.js';
import { compare, grow } from '../scripts/bench/compare.js';
import { count } from '../scripts/bench/page.js';
import { GROWTH_TARGET, scalings } from '../scripts/bench/scaling.js';
import { workloads } from '../scripts/bench/workloads.js';
import { compilerFor } from '../scripts/compilers.js';
import { read, root } from '../scripts/files.js';

const compiler = compilerFor('7.1');
const page = read('docs/cost.md');
const STALE = 'docs/cost.md is stale: run `npm run bench -- --write`';

function assertOnPage(name: string, first: number, second: number) {
  const cell = `| ${count(first)} / ${count(second)} =`;
  assert.ok(
    page.split('\n').some((row) => row.startsWith(`| ${name} |`) && row.includes(cell)),
    STALE,
  );
}

for (const workload of workloads) {
  test(`${workload.name} is within its budget`, () => {
    const { ours, peers } = compare(compiler, workload);
    const ratio = ours.instantiations / peers[0].instantiations;
    assert.ok(ratio <= workload.budget, `${ratio} times ${peers[0].name}, over ${workload.budget}`);
    assertOnPage(workload.name, ours.instantiations, peers[0].instantiations);
  });
}

for (const scaling of scalings) {
  test(`${scaling.name} grow in step`, () => {
    const [small, large] = grow(compiler, scaling).map(({ instantiations }) => instantiations);
    assert.ok(large / small <= GROWTH_TARGET, `${large / small} times`);
    assertOnPage(scaling.name, large, small);
  });
}

test('the bundle size is current', () => {
  assert.ok(page.includes(`take ${bundledBytes(EVERY_EXPORT, root)} bytes`), STALE);
});
