import { unique } from '../origin/type-text.js';
import { isJavaScript, type CompilerError, type Project } from '../project/compiler.js';
import { is } from '../project/syntax.js';
import { insert, newLineAt, type Edit } from './edits.js';

/** Imports each type that an edit names and its file lacks, if a module that the file already imports has it. */
export function importsFor(errors: CompilerError[], project: Project): Edit[] {
  const unknown = errors.filter(({ code, file }) => (code === 2304 || code === 2552) && !isJavaScript(file));
  const file = unknown[0] && project.sourceFile(unknown[0].file);
  const imports = [...(file?.statements ?? [])].filter((each) => is(each, 'ImportDeclaration'));
  const names = unique(unknown.map(({ message }) => /'(.*?)'/.exec(message)?.[1] ?? ''));
  return names.flatMap((name) => {
    const from = imports.find(({ moduleSpecifier }) =>
      project.checker.exportsOf(moduleSpecifier).includes(name),
    );
    if (!from) return [];
    const line = `import type { ${name} } from ${from.moduleSpecifier.getText()}${from.getText().endsWith(';') ? ';' : ''}`;
    return [insert(from, from.getStart(), line + newLineAt(from))];
  });
}
