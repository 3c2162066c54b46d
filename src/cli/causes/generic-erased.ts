import { insert, type Proposal } from '../fixes/edits.js';
import { fillingsFor, markerOf } from '../fixes/holes.js';
import { callingInArrow, passedSignatures } from '../fixes/rewrites.js';
import { mentions } from '../origin/type-text.js';
import { calleeOf, is } from '../project/syntax.js';
import { blames, type Cause } from './cause.js';

export const genericErased: Cause = {
  id: 'generic-erased',
  advice: 'Give the function its type arguments where you pass it, or pass an arrow function that calls it.',
  adviceToAuthor:
    "Type a wrapper with inferkit's `Wrapper`, which keeps a function generic. For React's `memo`, there is `genericMemo`.",
  test({ call, parameter, symptom, checker }) {
    if (parameter.isWritten) return undefined;
    for (const source of parameter.candidates) {
      const passed = passedSignatures(source, checker).at(-1);
      const own = passed?.typeParameters ?? [];
      const constraints = own
        .map((each) => checker.constraintOf(each))
        .map((each) => (each ? checker.print(each) : 'unknown'));
      const index = constraints.findIndex((each) => blames(symptom, each));
      const erased = constraints[index];
      if (
        !passed ||
        erased === undefined ||
        !(source.isWhole || source.type === parameter.inferredType || mentions(parameter.inferred, erased))
      )
        continue;
      // The same type may have come in by another way, and then the function was instantiated as it should be.
      const callee = calleeOf(call.node);
      const others = call.parameters
        .flatMap(({ candidates }) => candidates.map(({ node }) => node))
        .filter((node) => node !== source.node);
      const inputs = is(callee, 'PropertyAccessExpression') ? [...others, callee.expression] : others;
      if (
        inputs.some(
          (node) =>
            !is(node, 'ArrowFunction') &&
            /^[^{(]*$/.test(checker.print(checker.typeAt(node))) &&
            mentions(checker.print(checker.typeAt(node)), erased),
        )
      )
        continue;
      const { node } = source;
      return {
        at: node,
        reason: `this function is generic, but it is not called here, so its ${checker.print(own[index]!)} was replaced by ${erased}`,
        proof: 'facts',
        *fixes(search) {
          if (!is(node, 'Identifier', 'PropertyAccessExpression')) return;
          if (!source.isWhole) yield callingInArrow(node, passed, passed.parameters.length);
          if (own.length > 1) return;
          const giving = (type: string): Proposal => ({
            title: 'If one type is enough, give it its type argument',
            edits: [insert(node, node.end, `<${type}>`)],
          });
          yield* fillingsFor(erased, [symptom.error]).slice(0, 2).map(giving);
          yield* fillingsFor(markerOf(0), search.probe(giving(markerOf(0)).edits))
            .slice(0, 2)
            .map(giving);
        },
      };
    }
    return undefined;
  },
};
