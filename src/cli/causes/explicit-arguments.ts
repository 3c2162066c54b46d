import { listWith, typeArgumentsEdit, writing } from '../fixes/type-arguments.js';
import { proofOfFallback, type Cause } from './cause.js';

export const explicitArguments: Cause = {
  id: 'explicit-arguments',
  advice: 'Write all of the type arguments, or none.',
  adviceToAuthor:
    "Take the written type in a call of its own, or as an argument with inferkit's `typeToken`.",
  test(suspect) {
    const { call, parameter, checker, symptom } = suspect;
    const written = call.node.typeArguments;
    const [source] = parameter.candidates;
    if (!written?.[0] || !source || parameter.isWritten) return undefined;
    const isNarrower = source.type && checker.print(checker.widened(source.type)) !== parameter.inferred;
    const proof = proofOfFallback(suspect) ?? (isNarrower && symptom.error.code !== 2551 ? 'fix' : undefined);
    const offers = call.parameters
      .filter((each) => !each.isWritten)
      .flatMap((each) => {
        const type = each.candidates[0]?.type;
        return type ? [[each, type] as const] : [];
      });
    return (
      proof && {
        at: written[written.length - 1]!,
        reason: `only ${written.length} of ${call.parameters.length} type arguments ${written.length > 1 ? 'are' : 'is'} written, and then none is inferred: ${parameter.name} took its default`,
        proof,
        *fixes(search) {
          for (const widen of [checker.widened, undefined]) {
            const chosen = offers.map(
              ([each, type]) => [each, checker.print(widen?.(type) ?? type)] as const,
            );
            yield* writing(call, listWith(call, new Map(chosen)), checker);
          }
          if (proof === 'fix') return;
          yield {
            title: 'Let all the type arguments be inferred',
            edits: [typeArgumentsEdit(call.node, [])],
          };
          yield* search.written();
        },
      }
    );
  },
};
