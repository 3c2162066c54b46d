import type { Source } from '../facts/sources.js';
import { replace, type Proposal } from '../fixes/edits.js';
import { hoisting, parameterNameFor } from '../fixes/rewrites.js';
import { mentions } from '../origin/type-text.js';
import type { Checker } from '../project/checker.js';
import {
  ancestorsOf,
  contains,
  descendantsOf,
  is,
  isCall,
  isFunction,
  type Node,
} from '../project/syntax.js';
import { proofOfFallback, type Cause } from './cause.js';

const hasUntypedCallback = (node: Node): boolean =>
  descendantsOf(node).some((each) => isFunction(each) && [...each.parameters].some(({ type }) => !type));

/** The compiler puts off a callback with an untyped parameter, and a generic call that returns a function. */
const isReadLate = ({ node, callback }: Source, checker: Checker): boolean =>
  isCall(node) && !callback
    ? checker.signaturesOf(checker.typeAt(node)).length > 0
    : hasUntypedCallback(callback ?? node) || is(callback, 'MethodDeclaration', 'FunctionExpression');

/** Swaps two members of one object literal or JSX element. */
function reordering(early: Node, late: Node): Proposal[] {
  const first = ancestorsOf(early).find(({ parent }) => parent && contains(parent, late));
  const second = ancestorsOf(late).find(({ parent }) => parent === first?.parent);
  if (
    !first ||
    !second ||
    first.pos >= second.pos ||
    !is(first.parent, 'ObjectLiteralExpression', 'JsxAttributes')
  )
    return [];
  return [
    {
      title: 'Put the source first',
      edits: [replace(first, second.getText()), replace(second, first.getText())],
    },
  ];
}

export const readTooEarly: Cause = {
  id: 'read-too-early',
  advice: "Annotate the callback's parameters, put the source first, or move a nested call to a variable.",
  adviceToAuthor: 'Take the source in a call of its own, before the callback that needs it.',
  test(suspect) {
    const { call, parameter, checker } = suspect;
    const early = parameter.sources.find(({ role, type }) => role === 'untyped' && type);
    const late = parameter.candidates.find((each) => isReadLate(each, checker));
    const proof = proofOfFallback(suspect);
    if (!early || !late || !proof || parameter.candidates.some((each) => !isReadLate(each, checker)))
      return undefined;
    // A source that is itself unknown was read in time, and has a cause of its own.
    const isOwnResult = late.callback === early.callback;
    const comesFirst = late.callback && !isOwnResult && late.node.pos < early.node.pos;
    if (comesFirst && late.type && mentions(checker.print(late.type), 'unknown')) return undefined;
    const source = isOwnResult
      ? "the callback's own result"
      : `\`${(late.callback ?? late.node).getText()}\``;
    return {
      at: early.node,
      reason: `${parameter.name} had to be settled to type this parameter, before its source, ${source}, was read`,
      proof,
      *fixes(search) {
        if (!isOwnResult)
          yield* late.callback
            ? reordering(early.node, late.node)
            : hoisting(late.node, parameterNameFor(late.node, call));
        yield* search.written();
      },
    };
  },
};
