import { UNTYPED_PARAMETER } from '../origin/symptom.js';
import { is, isCall } from '../project/syntax.js';
import { blames, type Cause } from './cause.js';

export const anyLeaked: Cause = {
  id: 'any-leaked',
  advice: 'Give that argument a type.',
  adviceToAuthor: 'If another argument should decide the type, put `NoInfer` on this parameter.',
  mayBeHandedOn: true,
  test({ call, parameter: { candidates, inferred, name, isWritten }, symptom, checker }) {
    const source = candidates.find(({ type }) => checker.is(type, 'Any'));
    if (
      isWritten ||
      !source ||
      call.errors.some(({ start, end }) => source.node.pos <= start && end <= source.node.end)
    )
      return undefined;
    const isUsedUntyped =
      UNTYPED_PARAMETER.includes(symptom.error.code) || (source.isWhole && blames(symptom, 'unknown'));
    if (!(inferred === 'any' ? isUsedUntyped : inferred === 'unknown' && blames(symptom, inferred)))
      return undefined;
    // The `any` of a generic call, or of a callback's parameter, was inferred too, and has a cause of its own.
    const isUntypedCall = isCall(source.node) && checker.resolve(source.node) !== undefined;
    const what =
      source.isWhole || (is(source.node, 'Identifier') && checker.is(checker.typeAt(source.node), 'Any'))
        ? 'this is any'
        : 'there is an any in the type of this';
    return isUntypedCall
      ? undefined
      : {
          at: source.node,
          reason: `${what}, which tells the compiler nothing about ${name}`,
          proof: 'probe',
        };
  },
};
