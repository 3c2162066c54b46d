import { mentions } from '../origin/type-text.js';
import { briefly } from '../project/compiler.js';
import { is, type Node } from '../project/syntax.js';
import { blames, type Cause } from './cause.js';

/** The import that the first name of an expression comes from. */
const importsOf = (node: Node): Node[] =>
  [...node.getSourceFile().statements].filter(
    (each) =>
      is(each, 'ImportDeclaration') &&
      mentions(each.importClause?.getText() ?? '', /^[\w$]*/.exec(node.getText())![0] || '?'),
  );

export const brokenArgument: Cause = {
  id: 'broken-argument',
  advice: 'Mend that error first. This one follows from it.',
  test({ call, parameter, symptom, checker }) {
    if (
      parameter.isWritten ||
      !['any', 'unknown'].includes(parameter.inferred) ||
      !blames(symptom, 'unknown')
    )
      return undefined;
    // The compiler gives an expression that it cannot make sense of the type `any`.
    for (const { node } of parameter.candidates.filter(
      ({ node, callback }) => checker.is(checker.typeAt(node), 'Any') && !callback,
    )) {
      const places = [node, ...importsOf(node)];
      const own = call.fileErrors.find(
        (each) =>
          each !== symptom.error && places.some(({ pos, end }) => pos <= each.start && each.end <= end),
      );
      if (!own) continue;
      const reason = `this has an error of its own (${briefly(own)}), so ${parameter.name} had no source`;
      return { at: node, reason, proof: 'facts', fixes: () => [] };
    }
    return undefined;
  },
};
