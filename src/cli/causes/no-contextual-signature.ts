import { insert, type Proposal } from '../fixes/edits.js';
import { fillingsFor, markerOf } from '../fixes/holes.js';
import { asWritten } from '../fixes/type-arguments.js';
import { annotating } from '../fixes/rewrites.js';
import { UNTYPED_PARAMETER } from '../origin/symptom.js';
import { ancestorsOf, callExpecting, isFunction, type FunctionNode } from '../project/syntax.js';
import type { Cause } from './cause.js';

const annotated = (callback: FunctionNode, types: (string | undefined)[]): Proposal => ({
  title: "Annotate the callback's parameters",
  edits: annotating(
    callback,
    types.map((type) => type && asWritten(type, callback)),
  ),
});

export const noContextualSignature: Cause = {
  id: 'no-contextual-signature',
  advice: "Annotate the callback's parameters.",
  adviceToAuthor: 'Give each kind of function an overload or a key of its own.',
  blamesNoParameter: true,
  test({ call, symptom, checker }) {
    const callback = UNTYPED_PARAMETER.includes(symptom.error.code)
      ? ancestorsOf(symptom.node).find(isFunction)
      : undefined;
    if (!callback) return undefined;
    const expected = callExpecting(callback) === call.node ? checker.expectedAt(callback) : undefined;
    const signatures = expected
      ? checker.membersOf(expected).flatMap((each) => checker.signaturesOf(each))
      : [];
    const bare = call.parameters.find(
      ({ candidates, constraint }) =>
        candidates.some(({ node, isWhole }) => node === callback && isWhole) &&
        !(constraint && checker.membersOf(constraint).some((each) => checker.signaturesOf(each).length > 0)),
    );
    if (bare)
      return {
        at: callback,
        reason: `this is passed as a plain ${bare.name}, which has no signature to take parameter types from`,
        proof: 'facts',
        // The code that uses the result shows what the parameters have to be.
        *fixes(search) {
          const markers = [...callback.parameters].map((_, index) => markerOf(index));
          const errors = search.probe(annotating(callback, markers));
          const types = markers.map((each) => fillingsFor(each, errors)[0]);
          yield annotated(callback, types);
        },
      };
    if (signatures.length < 2) return undefined;
    const fitting = signatures
      .map((each) => checker.shapeOf(each).parameters)
      .filter(({ length }) => length >= callback.parameters.length)
      .sort((a, b) => a.length - b.length);
    const kinds = checker
      .membersOf(expected!)
      .filter((each) =>
        checker.signaturesOf(each).some((own) => checker.shapeOf(own).parameters === fitting[0]),
      );
    return {
      at: callback,
      reason: `this may be any of ${signatures.length} kinds of function, whose parameters differ, so it gets its parameter types from none`,
      proof: 'facts',
      *fixes() {
        for (const parameters of fitting.slice(0, 2)) {
          yield annotated(
            callback,
            parameters.map(({ type }) => checker.print(type)),
          );
        }
        for (const name of kinds.flatMap((each) => /^[\w$]+/.exec(checker.print(each)) ?? [])) {
          yield {
            title: 'Say which kind it is',
            edits: [
              insert(callback, callback.getStart(), '('),
              insert(callback, callback.end, `) satisfies ${name}`),
            ],
          };
        }
      },
    };
  },
};
