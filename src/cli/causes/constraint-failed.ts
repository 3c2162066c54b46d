import type { Checker, Type } from '../project/checker.js';
import { contains } from '../project/syntax.js';
import { blames, type Cause } from './cause.js';

/** The member at fault, if the argument is near enough to the constraint for one to be. */
function shortfall(given: Type, constraint: Type, checker: Checker): string | undefined {
  if (
    ![given, constraint].every((each) => checker.is(each, 'Object', 'Intersection')) ||
    checker.propertyOf(given, 'then')
  )
    return undefined;
  if (checker.isList(constraint))
    return checker.print(given).startsWith('readonly ') ? 'it is readonly' : undefined;
  if (checker.isList(given) || checker.signaturesOf(given).length > 0) return undefined;
  const [indexed] = checker.indexedIn(constraint);
  const names = checker.namesIn(given);
  const wrong = names.find((name) => {
    const wanted = checker.propertyOf(constraint, name) ?? indexed;
    return wanted && !checker.isAssignable(checker.propertyOf(given, name)!, wanted);
  });
  if (wrong) return `its member ${wrong} is ${checker.print(checker.propertyOf(given, wrong)!)}`;
  if (indexed) return 'an interface or a class has no index signature, where a type alias would';
  const missing = checker.namesIn(constraint).filter((name) => !names.includes(name));
  return missing.length < checker.namesIn(constraint).length && missing[0]
    ? `it has no member ${missing[0]}`
    : undefined;
}

export const constraintFailed: Cause = {
  id: 'constraint-failed',
  advice: 'Mend the argument so that it meets the constraint. The errors that follow from it then go too.',
  test({ call, parameter, symptom, checker }) {
    const { constraint, inferredType, candidates, name, isWritten } = parameter;
    const source = candidates.find(
      ({ role, type }) => role === 'value' && type && constraint && !checker.isAssignable(type, constraint),
    );
    if (isWritten || !constraint || inferredType !== constraint || !source?.type) return undefined;
    const isAtArgument =
      call.errors.includes(symptom.error) &&
      (contains(source.node, symptom.node) ||
        contains(symptom.node, source.node) ||
        symptom.node === call.name);
    const fault = shortfall(source.type, constraint, checker);
    // For a member that is missing, the compiler's own error says all that there is to say.
    if (
      !fault ||
      (isAtArgument && fault.startsWith('it has no')) ||
      !(isAtArgument || blames(symptom, parameter.inferred) || blames(symptom, 'unknown'))
    )
      return undefined;
    return {
      at: source.node,
      reason: `this does not meet the constraint of ${name}, because ${fault}, so ${name} fell back to the constraint`,
      proof: isAtArgument ? 'facts' : 'probe',
      fixes: () => [],
    };
  },
};
