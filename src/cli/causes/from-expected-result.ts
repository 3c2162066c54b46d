import { hasEmptyPart } from '../origin/type-text.js';
import { hoisting } from '../fixes/rewrites.js';
import { writing } from '../fixes/type-arguments.js';
import { argumentsOf, callExpecting, contains, isFunction } from '../project/syntax.js';
import { blames, type Cause } from './cause.js';

export const fromExpectedResult: Cause = {
  id: 'from-expected-result',
  advice: 'Move the call to a variable of its own, or write the type argument.',
  adviceToAuthor: "Put `NoInfer` (built in from TypeScript 5.4, or inferkit's) on the result.",
  test({ call, parameter, symptom, checker }) {
    const { inferred, isWritten, fellBack, isInResult, candidates, name } = parameter;
    const hasNoOtherSource =
      candidates.every(({ callback }) => callback && callback.parameters.length > 0) &&
      (candidates.length === 0 || parameter.sources.some(({ role }) => role === 'untyped'));
    if (isWritten || fellBack || !isInResult || !hasNoOtherSource || !checker.expectedAt(call.node))
      return undefined;
    const isEmpty = hasEmptyPart(inferred) && inferred.length <= 'unknown'.length;
    if (
      !blames(symptom, inferred) &&
      !(isEmpty && symptom.blamed.some((each) => each.includes(`<${inferred}>`)))
    )
      return undefined;
    const outer = callExpecting(call.node);
    const argument = outer && argumentsOf(outer).find((each) => contains(each, call.node));
    // An operator is meant to take its input from the stream that it is piped into, whatever that holds.
    const isInput = parameter.sources.some(
      ({ role, type }) => role === 'untyped' && type === parameter.inferredType,
    );
    return {
      at: call.name,
      reason: `no argument decides ${name}, so it was taken from the type that is expected of the result`,
      proof: isEmpty && !isInput ? 'probe' : 'fix',
      *fixes(search) {
        if (isEmpty)
          yield* isFunction(argument) ? hoisting(argument, 'callback') : hoisting(call.node, 'result');
        if (isEmpty && parameter.index > 0)
          yield* writing(
            call,
            call.parameters.slice(0, parameter.index).map((each) => each.inferred),
            checker,
          );
        if (isEmpty || outer) yield* search.written();
      },
    };
  },
};
