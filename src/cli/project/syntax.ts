// Both APIs give syntax trees of the same shape, and differ in the numbers of their kinds.
import type ts from 'typescript';

export type Node = ts.Node;
export type SourceFile = ts.SourceFile;
export type FunctionNode = ts.ArrowFunction | ts.FunctionExpression | ts.MethodDeclaration;
export type CallNode =
  | ts.CallExpression
  | ts.NewExpression
  | ts.TaggedTemplateExpression
  | ts.JsxOpeningElement
  | ts.JsxSelfClosingElement;

type Kind = keyof typeof ts.SyntaxKind;
type Tests = typeof ts;
type Tested<Test> = Test extends ((node: Node) => node is infer Found extends Node) ? Found : never;
/** The type that `ts.isName` proves. A keyword or a token has no such test. */
type NodeOf<Name extends Kind> = Name extends unknown
  ? `is${Name}` extends keyof Tests
    ? Tested<Tests[`is${Name}`]>
    : `is${Name}Node` extends keyof Tests
      ? Tested<Tests[`is${Name}Node`]>
      : Node & { kind: (typeof ts.SyntaxKind)[Name] }
  : never;

let kinds: Record<string, unknown> = {};

/** One run uses one compiler, which calls this as it is loaded. */
export function useKinds(syntaxKind: object): void {
  kinds = syntaxKind as Record<string, unknown>;
}

export const is = <Name extends Kind>(node: Node | undefined, ...names: Name[]): node is NodeOf<Name> =>
  node !== undefined && names.some((name) => kinds[name] === node.kind);

export const isCall = (node: Node | undefined): node is CallNode =>
  is(
    node,
    'CallExpression',
    'NewExpression',
    'TaggedTemplateExpression',
    'JsxOpeningElement',
    'JsxSelfClosingElement',
  );

export const isFunction = (node: Node | undefined): node is FunctionNode =>
  is(node, 'ArrowFunction', 'FunctionExpression', 'MethodDeclaration');

export const hasBody = (node: Node | undefined): node is ts.FunctionLikeDeclaration =>
  isFunction(node) || is(node, 'FunctionDeclaration', 'GetAccessor', 'SetAccessor', 'Constructor');

export const fileOf = (node: Node): string => node.getSourceFile().fileName;

export const contains = (outer: Node, inner: Node): boolean =>
  outer.pos <= inner.pos && inner.end <= outer.end && fileOf(outer) === fileOf(inner);

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

/** The node and all that is under it, without what is under a node that `enters` refuses. */
export function descendantsOf(node: Node, enters: (child: Node) => boolean = () => true): Node[] {
  return [node, ...childrenOf(node).flatMap((child) => (enters(child) ? descendantsOf(child, enters) : []))];
}

export const isPrimitiveLiteral = (node: Node): boolean =>
  is(node, 'StringLiteral', 'NoSubstitutionTemplateLiteral', 'NumericLiteral', 'TrueKeyword', 'FalseKeyword');

/** The parts of a literal whose types come from what is written there. */
export const writtenParts = (value: Node): Node[] =>
  descendantsOf(value, (each) => !hasBody(each) && !isCall(each) && !is(each, 'AsExpression'));

/** The node, then its parent, and so on. */
export const ancestorsOf = (node: Node | undefined): Node[] =>
  node ? [node, ...ancestorsOf(node.parent)] : [];

/** The smallest node that holds the range. */
export function nodeAt(node: Node, start: number, end: number): Node {
  const child = childrenOf(node).find((each) => each.pos <= start && end <= each.end && start < each.end);
  return child ? nodeAt(child, start, end) : node;
}

export function unwrapped(node: Node): Node {
  const isWrapper = is(node, 'ParenthesizedExpression', 'JsxExpression', 'SatisfiesExpression');
  return isWrapper && node.expression ? unwrapped(node.expression) : node;
}

export function resultsOf({ body }: ts.FunctionLikeDeclaration): Node[] {
  if (!is(body, 'Block')) return body ? [body] : [];
  return descendantsOf(body, (child) => !hasBody(child)).flatMap((each) =>
    is(each, 'ReturnStatement') && each.expression ? [each.expression] : [],
  );
}

export function calleeOf(call: CallNode): Node {
  if (is(call, 'TaggedTemplateExpression')) return call.tag;
  return is(call, 'CallExpression', 'NewExpression') ? call.expression : call.tagName;
}

/** `get` in `http.get(…)`, and `make` in `make()(…)`. */
export function nameOf(callee: Node): Node {
  if (is(callee, 'PropertyAccessExpression')) return callee.name;
  if (is(callee, 'NonNullExpression', 'ParenthesizedExpression')) return nameOf(callee.expression);
  return isCall(callee) ? nameOf(calleeOf(callee)) : callee;
}

/** A JSX element has one argument, its attributes. */
export function argumentsOf(call: CallNode): Node[] {
  if (is(call, 'CallExpression', 'NewExpression')) return [...(call.arguments ?? [])];
  if (!is(call, 'TaggedTemplateExpression')) return [call.attributes];
  const { template } = call;
  const spans = is(template, 'TemplateExpression') ? [...template.templateSpans] : [];
  return [template, ...spans.map((span) => span.expression)];
}

/** The call, with the children of a JSX element. */
export const wholeOf = (call: CallNode): Node => (is(call, 'JsxOpeningElement') ? call.parent : call);

/** The value of each named member of an object literal, or of each attribute of a JSX element. */
export function membersOf(literal: ts.ObjectLiteralExpression | ts.JsxAttributes): [string, Node][] {
  const members = childrenOf(literal).flatMap((member): [string, Node][] => {
    if (!is(member, 'PropertyAssignment', 'JsxAttribute', 'ShorthandPropertyAssignment', 'MethodDeclaration'))
      return [];
    const value = is(member, 'PropertyAssignment', 'JsxAttribute') ? member.initializer : undefined;
    const name = member.name.getText().replace(/^['"]|['"]$/g, '');
    return [[name, value ?? (is(member, 'MethodDeclaration') ? member : member.name)]];
  });
  const element = literal.parent.parent;
  const children =
    is(literal, 'JsxAttributes') && is(literal.parent, 'JsxOpeningElement') ? childrenOf(element) : [];
  const child = children.find((each) => is(each, 'JsxExpression'));
  return child ? [...members, ['children', child]] : members;
}

/** The call whose argument holds the node, as itself, as a part of a literal, or as what a callback returns. */
export function callExpecting(node: Node): CallNode | undefined {
  const { parent } = node;
  if (isCall(parent)) return calleeOf(parent) === node ? undefined : parent;
  if (is(parent, 'JsxElement')) return parent.openingElement;
  if (is(parent, 'ReturnStatement') || is(parent, 'ArrowFunction')) {
    const owner = ancestorsOf(parent).find(hasBody);
    return isFunction(owner) && (!owner.type || owner === parent) ? callExpecting(owner) : undefined;
  }
  const passesOn =
    is(
      parent,
      'ParenthesizedExpression',
      'ObjectLiteralExpression',
      'ArrayLiteralExpression',
      'PropertyAssignment',
    ) ||
    is(
      parent,
      'ShorthandPropertyAssignment',
      'MethodDeclaration',
      'ConditionalExpression',
      'BinaryExpression',
    ) ||
    is(
      parent,
      'SpreadElement',
      'SpreadAssignment',
      'AwaitExpression',
      'TemplateSpan',
      'TemplateExpression',
    ) ||
    is(parent, 'JsxExpression', 'JsxAttribute', 'JsxAttributes', 'JsxSpreadAttribute');
  return passesOn ? callExpecting(parent) : undefined;
}
