import { editingParameter } from '../fixes/rewrites.js';
import { isRefusedByNever, proofOfFallback, type Cause } from './cause.js';

export const onlyInConstraint: Cause = {
  id: 'only-in-constraint',
  advice: 'Write both type arguments.',
  adviceToAuthor:
    'Mention it in the type of a parameter, or read it from the other type parameter by indexing.',
  test(suspect) {
    const { call, parameter, checker, symptom } = suspect;
    const [source] = parameter.inConstraints;
    const owner = call.parameters.find(({ name }) => name === source?.of);
    if (!source || !owner?.constraint || parameter.candidates.length > 0) return undefined;
    const proof = proofOfFallback(suspect);
    if (!proof) return undefined;
    const constraint = checker.print(owner.constraint);
    return {
      at: source.node,
      reason: `this decides ${owner.name}, but ${parameter.name} is only in the constraint ${constraint}, and nothing is inferred from a constraint`,
      proof: isRefusedByNever(symptom, source.node) ? 'facts' : proof,
      *fixes(search) {
        // From `keyof`, the compiler would infer an object whose members are all `any`.
        if (!constraint.includes('keyof'))
          yield* editingParameter(
            call,
            source.node,
            owner,
            `Mention ${parameter.name} in the parameter`,
            `${owner.name} & ${constraint.includes('=>') ? `(${constraint})` : constraint}`,
          );
        yield* search.written();
      },
    };
  },
};
