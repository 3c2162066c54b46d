import type { Documented } from '../../type-tests/harness/documented.js';
import type { Files } from '../../type-tests/harness/files.js';
import { causePages, recipes, recipesOn, type Recipe } from '../../type-tests/harness/recipes.js';
import { copyPath } from './copies.js';
import { families, pageTitle } from './families.js';
import { signature } from './signature.js';
import { openSource, type Source } from './source.js';

const heading = ({ name, kind }: Documented): string => (kind === 'function' ? `${name}()` : name);

async function section(source: Source, entry: Documented, level: string): Promise<string> {
  const parameters = entry.parameters
    .filter(({ name }) => name !== 'Role')
    .map(({ name, text }) => `- \`${name}\`: ${text.replace(/\n\s*/g, ' ')}`)
    .join('\n');
  return [
    `${level} ${heading(entry)}`,
    entry.summary,
    `\`\`\`ts\n${await signature(source, entry.name)}\n\`\`\``,
    parameters,
    ...entry.examples,
    `<!--@include: ../${copyPath(entry.name)}-->`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

const uses = ({ blocks }: Recipe, names: string[]): boolean =>
  blocks.some(({ code }) =>
    [...code.matchAll(/import (?:type )?\{(.*?)\} from 'inferkit/g)].some(([, imported = '']) =>
      imported.match(/\w+/g)?.some((name) => names.includes(name)),
    ),
  );

async function page(source: Source, slug: string, entries: Documented[]): Promise<string> {
  const names = entries.map(({ name }) => name);
  const isAlone = entries.length === 1;
  const sections = await Promise.all(entries.map((entry) => section(source, entry, isAlone ? '#' : '##')));
  const patterns = recipesOn('patterns.md').filter(({ text }) => text.includes(`reference/${slug}.md`));
  const links = [
    ...[...causePages(), ...recipes()]
      .filter((recipe) => uses(recipe, names))
      .map(({ title, link }) => `- [${title}](../${link})`),
    ...patterns.map(
      ({ title, link }) => `- [${title}](../${link}), a short pattern to copy in place of the export`,
    ),
  ];
  return `${[...(isAlone ? [] : [`# ${pageTitle(names)}`]), ...sections, '## Recipes', links.join('\n')].join('\n\n')}\n`;
}

/** The first sentence of an export's description. */
const firstSentence = ({ summary }: Documented): string =>
  summary.replace(/\s+/g, ' ').split(/(?<=\.) (?=[A-Z`])/)[0] ?? '';

function indexPage(find: (name: string) => Documented): string {
  const sections = Object.entries(families).map(([title, pages]) => {
    const lines = Object.entries(pages).flatMap(([slug, names]) =>
      names.map((name) => `- [\`${name}\`](${slug}.md): ${firstSentence(find(name))}`),
    );
    return `## ${title}\n\n${lines.join('\n')}`;
  });
  return `# Reference

The command has [a page of its own](explain.md). The React group is imported from \`inferkit/react\`, and the others from \`inferkit\`. Every function hands back its argument, or returns a function that does; \`typeToken\` returns a placeholder.

On the site, each export ends with its full source as one file. For something short enough to paste, see [Patterns to copy](../patterns.md).

${sections.join('\n\n')}
`;
}

export async function referencePages(all: Documented[]): Promise<Files> {
  const source = openSource(false);
  const find = (name: string): Documented => {
    const entry = all.find((each) => each.name === name);
    if (!entry) throw new Error(`${name} is in families.ts, and is not exported`);
    return entry;
  };
  const pages = Object.values(families).flatMap((section) => Object.entries(section));
  const texts = await Promise.all(
    pages.map(async ([slug, names]) => [
      `docs/reference/${slug}.md`,
      await page(source, slug, names.map(find)),
    ]),
  );
  return { 'docs/reference/index.md': indexPage(find), ...Object.fromEntries(texts) };
}
