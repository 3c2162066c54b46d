// Each export as one self-contained file, for those who would rather copy than install.
import { read, type Files } from '../../type-tests/harness/files.js';
import { PUBLIC_NAMES } from './families.js';
import { openSource, type Declaration, type Source } from './source.js';

export interface Copy {
  name: string;
  current: string;
  /** For TypeScript before 5.4, where that needs other code. */
  legacy: string | undefined;
}

const LICENCE = `// From inferkit. MIT licence. ${/^Copyright.*/m.exec(read('LICENSE'))?.[0]}`;

/** With the comments that explain a trick, and without a file's heading or the manual's text. */
function text(declaration: Declaration, isExport: boolean): string {
  const comments =
    declaration.getFullText().slice(0, declaration.getLeadingTriviaWidth()).split('\n\n').at(-1) ?? '';
  const kept = comments.replace(/\/\*\*[^]*@example[^]*\*\/\n/, '').trimStart();
  return kept + (isExport ? declaration.getText() : declaration.getText().replace(/^export /, ''));
}

/** A copy exports each public name that it holds, or a user could not export a builder that it made (TS4023). */
function file(source: Source, name: string): string {
  const declarations = source.closureOf(name);
  const imports = source.reactImports(declarations);
  const head =
    imports.length > 0 ? `${LICENCE}\nimport type { ${imports.join(', ')} } from 'react';` : LICENCE;
  return `${[head, ...declarations.map((each) => text(each, PUBLIC_NAMES.includes(each.name?.text ?? '')))].join('\n\n')}\n`;
}

export function copies(): Copy[] {
  const [current, legacy] = [openSource(false), openSource(true)];
  return PUBLIC_NAMES.map((name) => {
    const [now, before] = [file(current, name), file(legacy, name)];
    return { name, current: now, legacy: before === now ? undefined : before };
  });
}

/** `define` and `Define` would be one file where names ignore case. */
export const copyPath = (name: string): string =>
  `.vitepress/copies/${/^[a-z]/.test(name) ? 'function' : 'type'}-${name}.md`;

const block = (title: string, code: string): string =>
  `::: details ${title}: ${code.trimEnd().split('\n').length} lines\n\n\`\`\`ts\n${code}\`\`\`\n\n:::\n`;

/** What the reference includes when the site is built, by path under `docs/`. */
export const copyIncludes = (): Files =>
  Object.fromEntries(
    copies().map(({ name, current, legacy }) => {
      const title = `Copy \`${name}\` without installing`;
      return [
        copyPath(name),
        legacy
          ? `${block(`${title} (TypeScript 5.4 or later)`, current)}\n${block(`${title} (before TypeScript 5.4)`, legacy)}`
          : block(title, current),
      ];
    }),
  );
