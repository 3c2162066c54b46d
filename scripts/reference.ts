import { exportedNames } from './exports.js';
import { anchors, table } from './markdown.js';
import { documented, type Documented } from './snippets/jsdoc.js';

const SECTIONS: Record<string, string> = {
  inference: 'Choose where T comes from',
  checks: 'Reject a call, in words',
  builders: 'Infer from an object literal',
  guards: 'Derive types from guards',
  functions: 'Keep generics and overloads',
  variance: 'Stop unsound matches',
  react: 'Keep components generic',
};

const heading = ({ name, kind }: Documented): string => (kind === 'function' ? `${name}()` : name);

export function referencePage(): string {
  const all = documented().filter(({ path }) => !path.endsWith('.legacy.ts'));
  const entries = exportedNames().map((name) => {
    const entry = all.find((each) => each.name === name);
    if (!entry?.text.includes('@example')) throw new Error(`${name} has no JSDoc with an example`);
    return entry;
  });

  const targets = anchors(entries.map(heading));
  const link = (entry: Documented): string => `[\`${heading(entry)}\`](#${targets[entries.indexOf(entry)]})`;
  const describe = (entry: Documented): string =>
    `### ${heading(entry)}\n\n\`${entry.name}${entry.typeParameters}\`\n\n${entry.text.replaceAll('@example\n', '')}`;
  const sections = Object.entries(SECTIONS).map(([folder, title]) => ({
    title,
    members: entries.filter(({ path }) => path.startsWith(`src/${folder}/`)),
  }));

  return [
    '<!-- Generated from the JSDoc in src/ by `npm run generate`. -->\n',
    '# Reference\n',
    'The last group is imported from `inferkit/react`, the others from `inferkit`. Every function hands back its argument, or returns a function that does; `typeToken` returns a placeholder.\n',
    `${table(
      ['To', 'Use'],
      sections.map(({ title, members }) => [title, members.map(link).join(', ')]),
    )}\n`,
    ...sections.flatMap(({ title, members }) => [`## ${title}\n`, ...members.map(describe)]),
  ].join('\n');
}
