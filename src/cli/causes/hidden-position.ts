import { isRefusedByNever, proofOfFallback, type Cause } from './cause.js';

export const hiddenPosition: Cause = {
  id: 'hidden-position',
  advice: 'Write the type argument.',
  adviceToAuthor:
    "Take the value as the plain type parameter, and reject what you do not want with inferkit's `Checked`.",
  test(suspect) {
    const { call, parameter, checker, symptom } = suspect;
    const hidden = parameter.sources.find(({ under }) => under);
    const proof = parameter.candidates.length === 0 ? proofOfFallback(suspect) : undefined;
    if (!hidden?.under || !proof) return undefined;
    const reason = `this is passed as ${checker.print(hidden.under)}, and the compiler does not work back from that to ${parameter.name}`;
    const isAtCall = symptom.node === call.node || isRefusedByNever(symptom, hidden.node);
    return { at: hidden.node, reason, proof: isAtCall ? 'facts' : proof };
  },
};
