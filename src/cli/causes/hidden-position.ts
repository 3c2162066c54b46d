import { settlingOne } from '../fixes/settling.js';
import { isRefusedByNever, proofOfFallback, type Cause, type Suspect } from './cause.js';

const MOST_CHOICES = 8;

/** The literals of a constraint such as `keyof Events`, if the type parameter fell back to all of them. */
function choicesOf({ parameter: { inferredType, fellBack, isWritten }, checker }: Suspect): string[] {
  const members =
    fellBack && !isWritten && checker.is(inferredType, 'Union') ? checker.membersOf(inferredType!) : [];
  return members
    .filter((each) => checker.is(each, 'Literal'))
    .slice(0, MOST_CHOICES)
    .map((each) => checker.print(each));
}

export const hiddenPosition: Cause = {
  id: 'hidden-position',
  advice: 'Write the type argument.',
  adviceToAuthor:
    "Take the value as the plain type parameter, and reject what you do not want with inferkit's `Checked`.",
  test(suspect) {
    const { call, parameter, checker, symptom } = suspect;
    const hidden = parameter.sources.find(({ under }) => under);
    if (!hidden?.under || parameter.candidates.length > 0) return undefined;
    const choices = choicesOf(suspect);
    const ofFallback = proofOfFallback(suspect);
    if (!ofFallback && choices.length === 0) return undefined;
    const isAtCall = symptom.node === call.node || isRefusedByNever(symptom, hidden.node);
    return {
      at: hidden.node,
      reason: `this is passed as ${checker.print(hidden.under)}, and the compiler does not work back from that to ${parameter.name}`,
      // The error names what the choices select, and not the choices, so only a fix can tie it to them.
      proof: !ofFallback ? 'fix' : isAtCall ? 'facts' : ofFallback,
      *fixes(search) {
        if (ofFallback) yield* search.written();
        for (const choice of choices) yield* settlingOne(call, parameter, choice, checker);
      },
    };
  },
};
