// Edits other than type arguments, which several causes share.
import { asWritten } from './type-arguments.js';
import type { Call } from '../facts/call.js';
import type { TypeParameter } from '../facts/type-parameter.js';
import type { Source } from '../facts/sources.js';
import { asWord, mentions } from '../origin/type-text.js';
import type { Checker, Shape } from '../project/checker.js';
import { isDeclarationFile, isJavaScript } from '../project/compiler.js';
import {
  ancestorsOf,
  argumentsOf,
  contains,
  descendantsOf,
  fileOf,
  hasBody,
  is,
  isFunction,
  type FunctionNode,
  type Node,
} from '../project/syntax.js';
import { insert, newLineAt, replace, type Edit, type Proposal } from './edits.js';

/** Gives a callback's parameters or its result their types. A lone parameter gets its parentheses. */
export function annotating(
  callback: FunctionNode,
  parameters: (string | undefined)[],
  result?: string,
): Edit[] {
  const all = [...callback.parameters];
  const isBare = all.length === 1 && callback.getSourceFile().text[callback.parameters.pos - 1] !== '(';
  const close = isBare
    ? all[0]!.end
    : callback.getSourceFile().text.indexOf(')', callback.parameters.end) + 1;
  return [
    ...(isBare ? [insert(callback, all[0]!.getStart(), '(')] : []),
    ...all.flatMap((each, index) =>
      parameters[index] && !each.type ? [insert(each, each.name.end, `: ${parameters[index]}`)] : [],
    ),
    insert(callback, close, (isBare ? ')' : '') + (result ? `: ${result}` : '')),
  ].filter(({ text }) => text !== '');
}

/** Moves an expression to a constant before its statement, unless it might then run at another time. */
export function hoisting(node: Node, name: string, type?: string): Proposal[] {
  const path = ancestorsOf(node);
  const top = path.findIndex(({ parent }) => is(parent, 'Block', 'SourceFile', 'ModuleBlock'));
  const statement = path[top];
  const isGuarded = path
    .slice(1, top)
    .some(
      (each) => hasBody(each) || is(each, 'ConditionalExpression', 'BinaryExpression', 'PropertyDeclaration'),
    );
  if (
    !is(statement, 'VariableStatement', 'ExpressionStatement', 'ReturnStatement', 'ExportAssignment') ||
    isGuarded
  )
    return [];
  const property =
    is(node.parent, 'PropertyAssignment') && is(node.parent.name, 'Identifier') ? node.parent : undefined;
  const names = [...(property ? [property.name.getText()] : []), name, `${name}Value`];
  const others = descendantsOf(statement.parent).filter(
    (each) =>
      is(each, 'Identifier') && each !== property?.name && !is(each.parent, 'PropertySignature', 'Parameter'),
  );
  const free = names.find((each) => !others.some((other) => other.getText() === each));
  if (!free) return [];
  const use = property && free === property.name.getText() ? replace(property, free) : replace(node, free);
  const declaration = `const ${free}${type ? `: ${type}` : ''} = ${node.getText()}${statement.getText().endsWith(';') ? ';' : ''}${newLineAt(statement)}`;
  return [
    {
      title: `Move it to a variable${type ? ' with a type' : ''}`,
      edits: [insert(statement, statement.getStart(), declaration), use],
    },
  ];
}

/** The name of the parameter that takes the argument which holds the node. */
export function parameterNameFor(node: Node, call: Call): string {
  const index = argumentsOf(call.node).findIndex((each) => contains(each, node));
  return call.signature.parameters[index]?.name.replace(/^__\d+$/, 'value') ?? 'value';
}

/** The signatures of a function that is passed by name, and so is not typed by the call. */
export function passedSignatures({ node, type }: Source, checker: Checker): Shape[] {
  const isPassed =
    is(node, 'Identifier', 'PropertyAccessExpression') || (isFunction(node) && node.typeParameters);
  const own = isPassed ? checker.signaturesOf(checker.typeAt(node)) : [];
  // It may also be a part of what is passed, as the default export of a module is.
  const inner = own.length === 0 && type && !isFunction(node) ? checker.signaturesOf(type) : own;
  return inner.map((each) => checker.shapeOf(each));
}

/** `(value) => run(value)` for `run`, so that it is really called. */
export function callingInArrow(
  node: Node,
  { parameters }: Shape,
  count: number,
  checker?: Checker,
): Proposal {
  const taken = parameters
    .slice(0, count)
    .map(({ name, type }, index) => ({ name: name.startsWith('__') ? `argument${index + 1}` : name, type }));
  const declared = taken.map(({ name, type }) =>
    checker ? `${name}: ${asWritten(checker.print(type), node)}` : name,
  );
  const text = `(${declared.join(', ')}) => ${node.getText()}(${taken.map(({ name }) => name).join(', ')})`;
  return { title: 'Call it in an arrow function', edits: [replace(node, text)] };
}

/** The parts of the callee's signature, if the user can edit it as TypeScript. */
export function ownSignature({
  signature: { declaration },
}: Call): { parameters: Node[]; typeParameters: Node[] } | undefined {
  if (!declaration || isJavaScript(fileOf(declaration)) || isDeclarationFile(fileOf(declaration)))
    return undefined;
  const { parameters = [], typeParameters = [] } = declaration as Partial<FunctionNode>;
  return { parameters: [...parameters], typeParameters: [...typeParameters] };
}

/** Changes how the parameter that takes an argument mentions a type parameter. */
export function editingParameter(
  call: Call,
  argument: Node,
  { name }: TypeParameter,
  title: string,
  change: string,
): Proposal[] {
  const parameter =
    ownSignature(call)?.parameters[argumentsOf(call.node).findIndex((each) => contains(each, argument))];
  const type = is(parameter, 'Parameter') ? parameter.type : undefined;
  if (!type || !mentions(type.getText(), name)) return [];
  return [
    {
      title,
      edits: [
        replace(
          type,
          type.getText().replace(asWord(name), () => change),
        ),
      ],
    },
  ];
}
