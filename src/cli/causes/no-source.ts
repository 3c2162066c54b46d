import { fallbackOf, proofOfFallback, type Cause } from './cause.js';

export const noSource: Cause = {
  id: 'no-source',
  advice: 'Write the type argument.',
  adviceToAuthor: 'Give the type parameter a useful default, or derive it from a parameter.',
  test(suspect) {
    const { call, parameter } = suspect;
    const proof = parameter.sources.length === 0 ? proofOfFallback(suspect) : undefined;
    const reason = `nothing that is passed here decides ${parameter.name}, so it fell back to ${fallbackOf(parameter)}`;
    return proof && { at: call.name, reason, proof };
  },
};
