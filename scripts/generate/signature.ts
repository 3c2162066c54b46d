import { format } from 'prettier';
import ts from 'typescript';
import { read } from '../../type-tests/harness/files.js';
import type { Declaration, Source } from './source.js';

/** Written by hand, for the exports whose real signature is mostly there to steer the compiler. */
const simplified = (name: string): string | undefined =>
  read('scripts/generate/heads/simplified.txt')
    .split('\n\n')
    .find((text) => /^\w+ (\w+)/.exec(text)?.[1] === name);

/** Without the constraints that only word an error. */
const head = ({ name, typeParameters }: Declaration): string =>
  `${name?.text}${typeParameters ? `<${typeParameters.map((each) => each.getText()).join(', ')}>` : ''}`.replace(
    /HasShape<Of> & | extends WithinConstraints<Of, Payloads>| extends FrameworkMethods & NoOtherKeys<Methods>/g,
    '',
  );

/** The declaration of a function, the calls of a callable type, or the type parameters of any other. */
export async function signature(source: Source, name: string): Promise<string> {
  // A builder's first overload only explains a slip, and its last declaration is the implementation.
  const declarations = source.declarationsOf(name);
  const declaration = declarations.length === 3 ? declarations[1] : declarations[0];
  if (!declaration) throw new Error(`${name} is not exported`);
  const simple = simplified(name);
  const code = simple
    ? `// Simplified. The real signature has more to it, for generic code and for errors.\n${simple}`
    : ts.isFunctionDeclaration(declaration)
      ? `function ${head(declaration)}(${declaration.parameters.map((each) => each.getText())}): ${declaration.type?.getText()};`
      : `type ${head(declaration)} = _;`;
  return (await format(code, { parser: 'typescript', printWidth: 80, singleQuote: true }))
    .replace(/ =\s*_;/, '')
    .trim();
}
