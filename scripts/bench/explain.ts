// Measures the command, and writes the last section of its reference page.
import { cpus } from 'node:os';
import { explain, tsconfig } from '../../type-tests/cli/command.js';
import { casesFor, filesOf, scoreOf } from '../../type-tests/cli/labels.js';
import { measure, type Result } from '../../type-tests/cli/measure.js';
import { deletions, sample, slips, type Mutant } from '../../type-tests/cli/mutants.js';
import { copyOf, packages, type Copy } from '../../type-tests/cli/packages.js';
import { compilerFor, type Compiler } from '../../type-tests/harness/compilers.js';
import { read, scratchFolder, type Files } from '../../type-tests/harness/files.js';
import { table } from '../../type-tests/harness/markdown.js';
import { causePages, failingFiles, recipes } from '../../type-tests/harness/recipes.js';
import { speedRows } from './explain-speed.js';

const PAGE = 'docs/reference/explain.md';
const SLIPS_OF_A_KIND = 15;
const compiler: Compiler = compilerFor('7.1');

function share<Item>(items: Item[], counts: (item: Item) => unknown): string {
  const count = items.filter(counts).length;
  return `${count} of ${items.length} (${Math.round((100 * count) / items.length)}%)`;
}

const planted = (mutantsOf: (copy: Copy) => Mutant[]): Result[] =>
  packages.flatMap((each) => {
    const copy = copyOf(each, 'bench');
    return [...measure(compiler, copy, mutantsOf(copy))];
  });

function caseRows(): string[][] {
  const cases = casesFor(compiler).filter(({ causes }) => causes.length > 0);
  const report = explain(compiler, scratchFolder('bench-cases', { ...filesOf(cases), ...tsconfig() }));
  return [true, false].map((isReport) => {
    const scores = cases
      .filter(({ path }) => path.includes('/report-') === isReport)
      .map((each) => scoreOf(each, report));
    const name = isReport ? 'Public bug reports, restated' : 'Cases written for each cause';
    return [
      name,
      share(scores, ({ call }) => call),
      share(scores, ({ cause }) => cause),
      share(scores, ({ fix }) => fix),
    ];
  });
}

function recipeShare(): string {
  const files = failingFiles([...causePages(), ...recipes()].filter(({ errors }) => errors.length > 0));
  const { findings } = explain(compiler, scratchFolder('bench-recipes', { ...files, ...tsconfig() }));
  return share(Object.keys(files), (file) => findings.some(({ call }) => call.file === file));
}

export async function explainFiles(): Promise<Files> {
  const speed = await speedRows([compilerFor('6.0'), compiler]);
  const deleted = planted(deletions);
  const ordinary = planted((copy) => sample(slips(copy), SLIPS_OF_A_KIND));
  const deletedRow = [
    'Real code with type arguments deleted',
    share(deleted, ({ right }) => right),
    '',
    share(deleted, ({ right }) => right?.fixes[0]),
  ];
  const section = `Measured by \`npm run bench -- explain\` on ${cpus().length} cores of ${cpus()[0]?.model.trim()}, Node ${process.versions.node}. The accuracy is on TypeScript 7.1. The command was developed against these very sets, so expect less on your own code.

${table(['Set', 'Right call', 'Right call and cause', 'Confirmed fix'], [...caseRows(), deletedRow])}

The first two sets are in \`type-tests/cli/cases/\`, and are model-labelled. For the third, the type arguments of one call at a time are deleted from the source of ${packages.map(({ name }) => name).join(', ')}, and a deletion counts if it causes an error. \`tsc\` rejected ${share(
    deleted.filter(({ findings }) => findings.some(({ fixes }) => fixes[0])),
    ({ hasBadFix }) => hasBadFix,
  )} of the fixes offered there.

Ordinary mistakes were planted beside generic calls in the same packages: a misspelt member, a wrong argument, a missing \`await\` or a missing null check. ${share(ordinary, ({ findings }) => findings.length === 0)} got no finding. Of the failing examples of the causes and recipes, ${recipeShare()} get a finding; most recipes are not about a failed inference.

${table(['TypeScript', 'No error', 'No error, memory', 'Ten errors', '`FILE:LINE`', '100 errors beside 10'], speed)}

Each cell is a ratio to \`tsc --noEmit\` on the 20,000 lines of rxjs, from the median of five runs. The last column compares the time that 100 errors add with the time that 10 do. On 7.1, loading the compiler's API takes about a tenth of a second, and the API checks on one thread where \`tsc\` uses up to four.
`;
  return { [PAGE]: `${read(PAGE).replace(/(?<=-->)[^]*/, '')}\n\n${section}` };
}
