import { mentions } from '../origin/type-text.js';
import type { Cause } from './cause.js';

/** The call is certain and the reason is not: arguments seem to offer a type, and the compiler took none. */
export const unexplained: Cause = {
  id: null,
  advice: 'Write the type argument.',
  test({ call, parameter: { name, inferred, isWritten, sources, candidates }, symptom, checker }) {
    const isHandedOn = candidates.some(
      ({ type }) => type && ['unknown', 'any'].some((each) => mentions(checker.print(type), each)),
    );
    if (
      isWritten ||
      inferred !== 'unknown' ||
      isHandedOn ||
      (call.errors.length > 0 && !call.errors.includes(symptom.error)) ||
      !symptom.blamed.includes(inferred)
    )
      return undefined;
    return {
      at: sources[0]?.node ?? call.name,
      reason: `the compiler found no type for ${name} here, for a reason that this command cannot tell`,
      proof: 'probe',
    };
  },
};
