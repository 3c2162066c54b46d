import { insert } from '../fixes/edits.js';
import { asWritten } from '../fixes/type-arguments.js';
import { annotating } from '../fixes/rewrites.js';
import { UNTYPED_PARAMETER } from '../origin/symptom.js';
import { ancestorsOf, callExpecting, isFunction } from '../project/syntax.js';
import type { Cause } from './cause.js';

export const noContextualSignature: Cause = {
  id: 'no-contextual-signature',
  advice: "Annotate the callback's parameters.",
  adviceToAuthor: 'Give each kind of function an overload or a key of its own.',
  blamesNoParameter: true,
  test({ call, symptom, checker }) {
    const callback = UNTYPED_PARAMETER.includes(symptom.error.code)
      ? ancestorsOf(symptom.node).find(isFunction)
      : undefined;
    const expected =
      callback && callExpecting(callback) === call.node ? checker.expectedAt(callback) : undefined;
    const signatures = expected
      ? checker.membersOf(expected).flatMap((each) => checker.signaturesOf(each))
      : [];
    const bare = call.parameters.find(
      ({ candidates, constraint }) =>
        candidates.some(({ node, isWhole }) => node === callback && isWhole) &&
        !(constraint && checker.membersOf(constraint).some((each) => checker.signaturesOf(each).length > 0)),
    );
    if (callback && bare)
      return {
        at: callback,
        reason: `this is passed as a plain ${bare.name}, which has no signature to take parameter types from`,
        proof: 'facts',
        fixes: () => [],
      };
    if (!callback || signatures.length < 2) return undefined;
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
          const types = parameters.map(({ type }) => asWritten(checker.print(type), callback));
          yield { title: "Annotate the callback's parameters", edits: annotating(callback, types) };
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
