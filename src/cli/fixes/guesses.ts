// Types for a hole that no error names. Each is still checked before it is shown.
import type { Call } from '../facts/call.js';
import { grouped, mentions, unionOf, unique } from '../origin/type-text.js';
import type { Checker } from '../project/checker.js';
import {
  ancestorsOf,
  argumentsOf,
  calleeOf,
  descendantsOf,
  hasBody,
  is,
  type Node,
} from '../project/syntax.js';

const COMMON: string[] = ['Error', 'String', 'Number', 'Date'];

/** The names of the types that the callee's owner, the arguments and the enclosing functions have to do with. */
function namesAround({ node }: Call, checker: Checker): string[] {
  const callee = calleeOf(node);
  const values = [
    ...(is(callee, 'PropertyAccessExpression') ? [callee.expression] : []),
    ...argumentsOf(node),
  ];
  const heads = ancestorsOf(node)
    .filter(hasBody)
    .flatMap(({ parameters, type }) => [...parameters, ...(type ? [type] : [])]);
  const texts = [
    ...values.map((each) => checker.print(checker.typeAt(each))),
    ...heads.map((each) => each.getText()),
  ];
  return unique(texts.join(' ').match(/\b[A-Z][\w$]*/g) ?? []);
}

/** The type that has these members, if only one in reach does. */
export function typeWithMembers(members: string[], call: Call, checker: Checker): string[] {
  if (members.length === 0) return [];
  const inFile = [...call.node.getSourceFile().statements].flatMap((each) => {
    if (is(each, 'ImportDeclaration')) return each.importClause?.getText().match(/\b[A-Z][\w$]*/g) ?? [];
    return is(each, 'InterfaceDeclaration', 'TypeAliasDeclaration', 'ClassDeclaration') && each.name
      ? [each.name.text]
      : [];
  });
  for (const names of [namesAround(call, checker), unique(inFile), COMMON]) {
    const having = names.slice(0, 40).filter((name) => {
      const type = checker.typeNamed(name, call.node);
      return (
        type && checker.print(type) === name && members.every((member) => checker.propertyOf(type, member))
      );
    });
    if (having.length > 0)
      return having.length > 1
        ? []
        : having.map((name) => name.replace(/^(String|Number)$/, (each) => each.toLowerCase()));
  }
  return [];
}

/** The caller's own type parameter of the same name, which generic code most often hands on. */
export const namesake = (name: string, { node }: Call, checker: Checker): string[] =>
  checker.is(checker.typeNamed(name, node), 'TypeParameter') ? [name] : [];

/** What is stored by `table[key] = value`, `table[key]++` or `table[key].push(value)`. */
function storedBy(access: Node, checker: Checker): string[] {
  const typeOf = (node: Node): string => checker.print(checker.widened(checker.typeAt(node)));
  const { parent } = access;
  if (is(parent, 'PostfixUnaryExpression')) return ['number'];
  const pushed =
    is(parent, 'PropertyAccessExpression') && is(parent.parent, 'CallExpression')
      ? parent.parent.arguments[0]
      : undefined;
  if (pushed && parent.getText().endsWith('.push')) return [`${grouped(typeOf(pushed))}[]`];
  if (is(parent, 'ParenthesizedExpression')) return storedBy(parent, checker);
  if (!is(parent, 'BinaryExpression') || parent.left !== access) return [];
  if (!/^(\?\?|\|\||\+)?=$/.test(parent.operatorToken.getText())) return [];
  const { right } = parent;
  // A sum or a list that reads the old entry is `any`, and its last part says what it would be.
  if (is(right, 'BinaryExpression') && typeOf(right) === 'any') return [typeOf(right.right)];
  const last = is(right, 'ArrayLiteralExpression') ? right.elements[right.elements.length - 1] : undefined;
  return [last ? `${grouped(typeOf(last))}[]` : typeOf(right), ...storedBy(parent, checker)];
}

/** For an `{}` that is used as a table. */
export function recordFor(errorAt: Node, call: Call, checker: Checker): string[] {
  const access = ancestorsOf(errorAt).find((each) => is(each, 'ElementAccessExpression'));
  if (!access) return [];
  const scope = ancestorsOf(access).find(hasBody) ?? call.node.getSourceFile();
  const stored = descendantsOf(scope)
    .filter(
      (each) =>
        is(each, 'ElementAccessExpression') && each.expression.getText() === access.expression.getText(),
    )
    .flatMap((each) => storedBy(each, checker))
    .filter((type) => !mentions(type, 'any') && !mentions(type, 'never'));
  const key = checker.is(checker.typeAt(access.argumentExpression), 'NumberLike') ? 'number' : 'string';
  return stored.length > 0 ? [`Record<${key}, ${unionOf(stored)}>`] : [];
}
