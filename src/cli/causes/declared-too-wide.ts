import type ts from 'typescript';
import { insert, replace, type Proposal } from '../fixes/edits.js';
import { unique } from '../origin/type-text.js';
import type { Checker } from '../project/checker.js';
import { childrenOf, descendantsOf, is, membersOf, type Node } from '../project/syntax.js';
import type { Cause } from './cause.js';

type Annotated = ts.VariableDeclaration & { type: Node; initializer: Node };

/** The variable that is passed or spread, if it has both an annotation and a value that has a type of its own. */
function annotatedIn(node: Node, checker: Checker): Annotated | undefined {
  const parts = is(node, 'ObjectLiteralExpression', 'ArrayLiteralExpression')
    ? childrenOf(node).flatMap((each) => [each, ...childrenOf(each)])
    : [node];
  return parts
    .flatMap((each) => (is(each, 'Identifier') ? checker.declarationsOf(each) : []))
    .find(
      (each): each is Annotated =>
        is(each, 'VariableDeclaration') &&
        each.type !== undefined &&
        is(
          each.initializer,
          'ObjectLiteralExpression',
          'ArrayLiteralExpression',
          'StringLiteral',
          'CallExpression',
        ),
    );
}

/** For an object that is filled in afterwards, where `satisfies` cannot serve. */
function picking({ name, type, initializer, parent }: Annotated): Proposal[] {
  const assigned = descendantsOf(parent.parent.parent).flatMap((each) =>
    is(each, 'PropertyAccessExpression') && each.expression.getText() === name.getText()
      ? [each.name.text]
      : [],
  );
  if (!is(initializer, 'ObjectLiteralExpression') || assigned.length === 0) return [];
  const keys = unique([...membersOf(initializer).map(([key]) => key), ...assigned]).map((key) => `'${key}'`);
  return [
    {
      title: 'Declare only the keys that it uses',
      edits: [replace(type, `Pick<${type.getText()}, ${keys.join(' | ')}>`)],
    },
  ];
}

export const declaredTooWide: Cause = {
  id: 'declared-too-wide',
  advice: 'Check the value with `satisfies`, which keeps its own type.',
  adviceToAuthor: "Offer a builder made with inferkit's `define`, which checks a value and keeps its type.",
  test({ parameter, checker, symptom }) {
    const [variable] = parameter.isWritten
      ? []
      : parameter.candidates.flatMap(({ node }) => annotatedIn(node, checker) ?? []);
    if (!variable || symptom.blamed.length === 0) return undefined;
    const { name, type, initializer } = variable;
    const annotation = { ...replace(type, ''), start: name.end };
    return {
      at: type,
      reason: `${parameter.name} comes from this annotation, and not from what ${name.getText()} really holds`,
      proof: 'fix',
      *fixes() {
        if (childrenOf(initializer).length > 0 || is(initializer, 'StringLiteral'))
          for (const keywords of ['satisfies', 'as const satisfies'])
            yield {
              title: 'Check it with satisfies',
              edits: [annotation, insert(initializer, initializer.end, ` ${keywords} ${type.getText()}`)],
            };
        yield* picking(variable);
      },
    };
  },
};
