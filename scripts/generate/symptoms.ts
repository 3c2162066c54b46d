import { table } from '../../type-tests/harness/markdown.js';
import { COOKBOOK, recipes, recipesOn, titleOf, type Recipe } from '../../type-tests/harness/recipes.js';

const link = ({ title, link: target }: Recipe): string => `[${title.replaceAll('|', '\\|')}](${target})`;
const asCode = (text: string): string => `\`\` ${text.replaceAll('|', '\\|')} \`\``;

export function symptomsPage(): string {
  const rows = [...recipes(), ...recipesOn('limits.md')]
    .flatMap((recipe) =>
      recipe.errors.map((error) => ({
        recipe,
        code: Number(/\d+/.exec(error)),
        words: error.replace(/^TS\d+: /, ''),
      })),
    )
    .sort((a, b) => a.code - b.code)
    .map(({ recipe, code, words }) => [`TS${code}`, asCode(words), link(recipe)]);
  const silent = COOKBOOK.map(
    (page) => [titleOf(page), recipesOn(page).filter(({ errors }) => errors.length === 0)] as const,
  )
    .filter(([, list]) => list.length > 0)
    .map(([title, list]) => `### ${title}\n\n${list.map((recipe) => `- ${link(recipe)}`).join('\n')}`);

  return `# Find your error

On the site, paste the error into the box below. It leaves out your own names, and goes by the error's code, its sentences and the kinds of type in it. In a clone, \`npm run find -- "<error>"\` does the same.

<ErrorFinder />

You can also look for its code in the table. If it has \`CompileError\` or "unknown key" in it, see [Reading our errors](errors.md).

## The compiler gives an error

${table(['Code', 'The compiler says', 'Go to'], rows)}

## There is no error, but the type is wrong or a mistake gets through

${silent.join('\n\n')}
`;
}
