import { table } from '../../type-tests/harness/markdown.js';
import {
  CAUSES,
  causesRecipesAndLimits,
  recipes,
  titleOf,
  type Recipe,
} from '../../type-tests/harness/recipes.js';

const link = ({ title, link: target }: Recipe): string => `[${title.replaceAll('|', '\\|')}](${target})`;

const codesOf = ({ errors }: Recipe): number[] => errors.map((error) => Number(/\d+/.exec(error)));

export function causesPage(): string {
  const sections = Object.entries(CAUSES).map(
    ([title, ids]) =>
      `## ${title}\n\n${ids.map((id) => `- [${titleOf(`causes/${id}.md`)}](${id}.md): \`${id}\``).join('\n')}`,
  );
  return `# Why inference fails

An inference error stands where the wrong type is used, and its text seldom says how that type came about. The causes are few. \`npx inferkit explain\` names the one in your code, and \`npx inferkit cause ID\` prints its page. On each page, T is the type parameter that went wrong.

${sections.join('\n\n')}
`;
}

export function symptomsPage(): string {
  const all = causesRecipesAndLimits();
  const codes = [...new Set(all.flatMap(codesOf))].sort((a, b) => a - b);
  const rows = codes.map((code) => [
    `TS${code}`,
    all
      .filter((each) => codesOf(each).includes(code))
      .map(link)
      .join('<br>'),
  ]);
  const silent = recipes().filter(({ errors }) => errors.length === 0);
  return `# Find your error

The surest way is to run [\`npx inferkit explain\`](reference/explain.md) in your project. It reads your code, where one message can have [many causes](causes/index.md).

If you have only the message, paste it into the box on the site, or run \`npm run find -- "<error>"\` in a clone. Both go by the error's code, its sentences and the kinds of type in it.

<ErrorFinder />

If it has \`CompileError\` or "unknown key" in it, see [Reading our errors](errors.md).

## By its code

${table(['Code', 'Pages whose example gives it'], rows)}

## There is no error, but the type is wrong or a mistake gets through

\`npx inferkit explain FILE:LINE\` says what decided the type arguments of a call.

${silent.map((recipe) => `- ${link(recipe)}`).join('\n')}
`;
}
