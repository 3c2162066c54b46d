// Writes the type arguments of a call.
import type { Call } from '../facts/call.js';
import type { TypeParameter } from '../facts/type-parameter.js';
import { asWord } from '../origin/type-text.js';
import type { Checker } from '../project/checker.js';
import { isJavaScript } from '../project/compiler.js';
import { ancestorsOf, calleeOf, fileOf, is, type CallNode, type Node } from '../project/syntax.js';
import { insert, newLineAt, type Edit, type Proposal } from './edits.js';

/** A longer list is no help to a reader. */
const LONGEST = 240;

/** With no types, it removes the list. */
export function typeArgumentsEdit(call: CallNode, types: string[]): Edit {
  const afterCallee = (is(call, 'CallExpression') ? call.questionDotToken : undefined) ?? calleeOf(call);
  const { text } = call.getSourceFile();
  const end = call.typeArguments ? text.indexOf('>', call.typeArguments.end) + 1 : afterCallee.end;
  return {
    file: fileOf(call),
    start: afterCallee.end,
    end,
    text: types.length > 0 ? `<${types.join(', ')}>` : '',
  };
}

/** The other type parameters stay what they are, and those at the end that took their defaults are left out. */
export function listWith({ node, parameters }: Call, chosen: Map<TypeParameter, string>): string[] {
  const needed = parameters.map(
    (each) => chosen.has(each) || each.isWritten || !(each.hasDefault && each.fellBack),
  );
  return parameters
    .slice(0, needed.lastIndexOf(true) + 1)
    .map((each) => chosen.get(each) ?? node.typeArguments?.[each.index]?.getText() ?? each.inferred);
}

/** JavaScript has no type arguments, so there the variable gets the type of the result. */
function annotation(call: Call, types: string[], checker: Checker): Proposal[] {
  const { parent } = call.node;
  const statement = ancestorsOf(parent).find((each) =>
    is(each, 'VariableStatement', 'ExpressionStatement', 'PropertyDeclaration'),
  );
  if (!statement || !is(parent, 'VariableDeclaration', 'BinaryExpression', 'PropertyDeclaration')) return [];
  const result = checker.print(call.signature.result).replace(/[\w$]+(\[\])?/g, (word, list = '') => {
    const type = types[call.parameters.findIndex(({ name }) => name + list === word)];
    return type === undefined ? word : list ? `Array<${type}>` : type;
  });
  return [
    {
      title: 'Declare the type of the result',
      edits: [insert(statement, statement.getStart(), `/** @type {${result}} */${newLineAt(statement)}`)],
    },
  ];
}

/** A printed type as a person would write it in that file, or nothing if it cannot be written. */
export function asWritten(type: string, beside: Node): string | undefined {
  const { text } = beside.getSourceFile();
  if (type.length > LONGEST || /\.\.\.[ ;,>\]]|import\("/.test(type)) return undefined;
  const plain = type.replace(asWord('any'), 'unknown').replace(/; \}/g, ' }');
  return text.split("'").length > text.split('"').length ? plain.replace(/"([^"'\\]*)"/g, "'$1'") : plain;
}

export function writing(call: Call, types: string[], checker: Checker): Proposal[] {
  const safe = types.flatMap((type, index) =>
    type === call.node.typeArguments?.[index]?.getText() ? type : (asWritten(type, call.node) ?? []),
  );
  if (safe.length < types.length || safe.join().length > LONGEST) return [];
  if (isJavaScript(fileOf(call.node))) return annotation(call, safe, checker);
  return [
    {
      title: `Write the type argument${safe.length > 1 ? 's' : ''}`,
      edits: [typeArgumentsEdit(call.node, safe)],
    },
  ];
}
