import { fillingsFor, markerOf } from '../fixes/holes.js';
import { annotating } from '../fixes/rewrites.js';
import { CIRCULAR } from '../origin/symptom.js';
import { ancestorsOf, descendantsOf, is } from '../project/syntax.js';
import type { Cause } from './cause.js';

export const circular: Cause = {
  id: 'circular',
  advice: 'Annotate the return type of one function in the circle, or the variable.',
  test({ call, parameter, symptom }) {
    if (parameter.isWritten || !CIRCULAR.includes(symptom.error.code)) return undefined;
    const variable = ancestorsOf(call.node).find((each) =>
      is(each, 'VariableDeclaration', 'PropertyDeclaration'),
    );
    const name = variable?.name.getText();
    for (const { node, callback } of parameter.candidates) {
      const marked =
        callback &&
        call.fileErrors.some(
          ({ code, start }) =>
            CIRCULAR.includes(code) &&
            (start === variable?.name.getStart() || (callback.pos <= start && start < callback.end)),
        );
      const use = descendantsOf(node).find((each) => is(each, 'Identifier') && each.text === name);
      if (!marked && !use) continue;
      const inner = ancestorsOf(use).find((each) =>
        is(each, 'ArrowFunction', 'FunctionExpression', 'MethodDeclaration'),
      );
      const annotated = callback ?? (inner && inner.pos >= call.node.pos ? inner : undefined);
      return {
        at: use ?? node,
        reason: `${parameter.name} comes from this, whose type depends on ${name ?? 'the result'}, whose type depends on ${parameter.name}`,
        proof: 'facts',
        *fixes(search) {
          if (!annotated || annotated.type) return;
          const errors = search.probe(annotating(annotated, [], markerOf(0)));
          for (const type of fillingsFor(
            markerOf(0),
            errors.filter(({ start }) => annotated.pos <= start && start <= annotated.end),
          )
            .concat(fillingsFor(markerOf(0), errors))
            .slice(0, 4)) {
            yield { title: "Annotate the function's result", edits: annotating(annotated, [], type) };
          }
        },
      };
    }
    return undefined;
  },
};
