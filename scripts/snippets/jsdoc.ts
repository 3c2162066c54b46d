import ts from 'typescript';
import { findFiles, read } from '../files.js';

export interface Documented {
  name: string;
  kind: 'type' | 'function';
  /** Such as `<T, Input = unknown>`, or empty. */
  typeParameters: string;
  path: string;
  /** The JSDoc as Markdown. */
  text: string;
}

function describe(path: string, node: ts.Statement): Documented[] {
  if (!ts.isFunctionDeclaration(node) && !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node))
    return [];
  const comment = /\/\*\*\n([^]*) \*\/\n$/.exec(
    node.getFullText().slice(0, node.getLeadingTriviaWidth()),
  )?.[1];
  if (!comment || !node.name || !node.getText().startsWith('export')) return [];
  const parameters = node.typeParameters?.map((parameter) => parameter.getText()).join(', ');
  return [
    {
      name: node.name.text,
      kind: ts.isFunctionDeclaration(node) ? 'function' : 'type',
      typeParameters: parameters ? `<${parameters}>` : '',
      path,
      text: comment.replace(/^ \* ?/gm, '').replaceAll('*\\/', '*/'),
    },
  ];
}

/** Every exported declaration in src/ that has JSDoc. */
export const documented = (): Documented[] =>
  findFiles('src', /\.ts$/).flatMap((path) =>
    ts
      .createSourceFile(path, read(path), ts.ScriptTarget.Latest, true)
      .statements.flatMap((node) => describe(path, node)),
  );
