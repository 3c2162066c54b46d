// The public names and their JSDoc, as typedoc reads them from `src/`.
import { join } from 'node:path';
import { Application, Comment, ReflectionKind, type DeclarationReflection } from 'typedoc';
import { relativePath, root } from './files.js';

export interface Documented {
  name: string;
  entry: 'inferkit' | 'inferkit/react';
  kind: 'type' | 'function';
  /** The file that declares it. */
  path: string;
  /** The description, as Markdown. */
  summary: string;
  /** The `@typeParam` and `@param` tags. */
  parameters: { name: string; text: string }[];
  /** Fenced code blocks. */
  examples: string[];
}

const markdown = Comment.combineDisplayParts;

function describe(declaration: DeclarationReflection): Documented {
  const signature = declaration.kindOf(ReflectionKind.Function) ? declaration.signatures?.at(-1) : undefined;
  const { comment, typeParameters = [] } = signature ?? declaration;
  const path = relativePath(root, declaration.sources?.[0]?.fullFileName ?? '');
  return {
    name: declaration.name,
    entry: path.startsWith('src/react/') ? 'inferkit/react' : 'inferkit',
    kind: signature ? 'function' : 'type',
    path,
    summary: markdown(comment?.summary),
    parameters: [...typeParameters, ...(signature?.parameters ?? [])].map((parameter) => ({
      name: parameter.name,
      text: markdown(parameter.comment?.summary),
    })),
    examples: comment?.getTags('@example').map(({ content }) => markdown(content)) ?? [],
  };
}

async function readDocumented(): Promise<Documented[]> {
  const application = await Application.bootstrap({
    entryPoints: ['src/index.ts', 'src/react/index.ts'].map((path) => join(root, path)),
    tsconfig: join(root, 'tsconfig.json'),
    skipErrorChecking: true,
    disableGit: true,
    sourceLinkTemplate: '{path}',
    sort: ['source-order'],
    logLevel: 'Error',
  });
  const project = await application.convert();
  if (!project?.children) throw new Error('typedoc found no entry point');
  return project.children.flatMap((entry) => entry.children ?? []).map(describe);
}

let reading: Promise<Documented[]> | undefined;

/** Read once, however many test files ask. */
export const documented = (): Promise<Documented[]> => (reading ??= readDocumented());
