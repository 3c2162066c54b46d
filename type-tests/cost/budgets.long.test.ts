// Instantiation counts repeat exactly, so these are held. Times never are.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compare, grow } from './compare.js';
import { GROWTH_TARGET, scalings } from './scaling.js';
import { workloads } from './workloads.js';
import { compilerFor } from '../harness/compilers.js';

const compiler = compilerFor('7.1');

for (const workload of workloads) {
  test(`${workload.name} is within its budget`, () => {
    const { ours, peers } = compare(compiler, workload);
    const ratio = ours.instantiations / peers[0].instantiations;
    assert.ok(ratio <= workload.budget, `${ratio} times ${peers[0].name}, over ${workload.budget}`);
  });
}

const grown = new Map(
  scalings.map((scaling) => [
    scaling.name,
    grow(compiler, scaling).map(({ instantiations }) => instantiations),
  ]),
);

for (const scaling of scalings) {
  test(`${scaling.name} grow in step`, () => {
    const [small, large] = grown.get(scaling.name)!;
    assert.ok(large / small <= GROWTH_TARGET, `${large / small} times`);
  });
}

test('a key with a callback costs at most ten times a key of plain data', () => {
  const [plain, callbacks] = ['plain data', 'with callbacks'].map(
    (kind) => grown.get(`\`Exact\` keys, ${kind}`)![1],
  );
  assert.ok(callbacks / plain <= 10, `${callbacks / plain} times`);
});
