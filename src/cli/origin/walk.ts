// Walks back from an error to the calls that its types may have come from. It errs towards too many: a cause
// has to fit the call's facts as well.
import type { Checker } from '../project/checker.js';
import {
  ancestorsOf,
  argumentsOf,
  calleeOf,
  callExpecting,
  childrenOf,
  descendantsOf,
  hasBody,
  is,
  isCall,
  resultsOf,
  type CallNode,
  type Node,
} from '../project/syntax.js';

/** The most expressions and declarations that are visited for one error. */
export const WALK_LIMIT = 400;

export interface Origins {
  /** Nearest first. */
  calls: CallNode[];
  reachedLimit: boolean;
}

const present = (...nodes: (Node | undefined)[]): Node[] => nodes.filter((node) => node !== undefined);

/** An annotation ends the walk, unless it reads the type of a value or names an alias that may. */
const throughAnnotation = (type: Node): Node[] =>
  descendantsOf(type).flatMap((each) => {
    if (is(each, 'TypeQuery')) return [each.exprName];
    return is(each, 'TypeReference') ? [each.typeName] : [];
  });

/** What is assigned to a variable or a class member that has neither a type nor a first value. */
function assignedTo(name: Node, scope: Node): Node[] {
  const names = [name.getText(), `this.${name.getText()}`];
  return descendantsOf(scope).flatMap((each) =>
    is(each, 'BinaryExpression') &&
    is(each.operatorToken, 'EqualsToken') &&
    names.includes(each.left.getText())
      ? [each.right]
      : [],
  );
}

function fromDeclaration(node: Node): Node[] | undefined {
  if (is(node, 'VariableDeclaration', 'PropertyDeclaration', 'Parameter', 'PropertySignature')) {
    if (node.type) return throughAnnotation(node.type);
    const first = is(node, 'PropertySignature') ? undefined : node.initializer;
    if (is(node, 'Parameter')) return present(callExpecting(node.parent), first);
    const owner = node.parent.parent;
    if (is(owner, 'ForOfStatement')) return [owner.expression];
    return first
      ? [first]
      : assignedTo(node.name, is(node, 'VariableDeclaration') ? owner.parent : node.parent);
  }
  if (is(node, 'BindingElement')) return [node.parent.parent];
  if (is(node, 'TypeAliasDeclaration')) return throughAnnotation(node.type);
  if (is(node, 'ClassDeclaration'))
    return [...(node.heritageClauses ?? [])].flatMap(({ types }) =>
      [...types].map((each) => each.expression),
    );
  if (hasBody(node)) return node.type ? throughAnnotation(node.type) : resultsOf(node);
  return is(
    node,
    'SourceFile',
    'InterfaceDeclaration',
    'ModuleDeclaration',
    'EnumDeclaration',
    'TypeParameter',
    'MethodSignature',
  )
    ? []
    : undefined;
}

/** The calls that may have narrowed a variable: in the condition of an enclosing `if`, or in an earlier statement. */
function guardsOf(name: Node): Node[] {
  const tests = ancestorsOf(name).flatMap((each) => {
    if (is(each, 'IfStatement')) return [each.expression];
    const earlier = is(each, 'Block') ? [...each.statements].filter(({ end }) => end <= name.pos) : [];
    return earlier.flatMap((statement) =>
      is(statement, 'ExpressionStatement') ? [statement.expression] : [],
    );
  });
  const takesIt = (test: Node): boolean =>
    is(test, 'CallExpression') &&
    is(test.expression, 'Identifier') &&
    test.arguments.length === 1 &&
    test.arguments[0]!.getText() === name.getText();
  return tests.filter(takesIt);
}

/** The nodes that the type of this one is made from. */
function madeFrom(node: Node, checker: Checker): Node[] {
  if (is(node, 'Identifier', 'PrivateIdentifier'))
    return [...checker.declarationsOf(node), ...guardsOf(node)];
  if (isCall(node))
    return [
      calleeOf(node),
      ...argumentsOf(node),
      ...[...(node.typeArguments ?? [])].flatMap(throughAnnotation),
    ];
  if (is(node, 'PropertyAssignment', 'JsxAttribute')) return present(node.initializer);
  if (is(node, 'ConditionalExpression')) return [node.whenTrue, node.whenFalse];
  if (is(node, 'AsExpression'))
    return node.type.getText() === 'const' ? [node.expression] : throughAnnotation(node.type);
  return fromDeclaration(node) ?? childrenOf(node);
}

/** An error marks a name or a keyword as often as the value that it is about. */
function startsAt(node: Node): Node[] {
  const { parent } = node;
  const isName = parent !== undefined && Reflect.get(parent, 'name') === node;
  const subject = isName || (isCall(parent) && calleeOf(parent) === node) ? parent : node;
  const values = is(subject, 'VariableDeclaration', 'PropertyDeclaration')
    ? present(subject.initializer)
    : [];
  const beside = is(subject.parent, 'BinaryExpression', 'ElementAccessExpression') ? [subject.parent] : [];
  // What is expected of a part of a literal comes from where the whole literal goes.
  const assignment = ancestorsOf(subject).find((each) => is(each, 'BinaryExpression', 'Block'));
  const target = is(assignment, 'BinaryExpression') ? [assignment.left] : [];
  return present(subject, ...values, ...beside, callExpecting(subject), ...target);
}

export function originsOf(node: Node, checker: Checker): Origins {
  const visited = new Set<Node>(startsAt(node));
  // A set's loop also visits what is added during it, so this goes breadth first.
  for (const each of visited) {
    if (visited.size > WALK_LIMIT) break;
    for (const next of present(...madeFrom(each, checker))) visited.add(next);
    // A call's type arguments can also come from where its result goes.
    const outer = isCall(each) ? callExpecting(each) : undefined;
    if (outer && each !== node && ancestorsOf(node).includes(each)) visited.add(outer);
  }
  return { calls: [...visited].filter(isCall), reachedLimit: visited.size > WALK_LIMIT };
}
