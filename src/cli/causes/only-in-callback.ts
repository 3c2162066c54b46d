import { listWith, writing } from '../fixes/type-arguments.js';
import { proofOfFallback, type Cause } from './cause.js';

export const onlyInCallback: Cause = {
  id: 'only-in-callback',
  advice: "Write the type argument, or annotate the callback's parameter.",
  adviceToAuthor:
    "Take a value that carries the type. Where there is none, inferkit's `TypeToken` stands in for one.",
  test(suspect) {
    const { call, parameter, checker } = suspect;
    const { sources, name } = parameter;
    const [first] = sources;
    const proof =
      first && sources.every(({ role }) => role === 'untyped') ? proofOfFallback(suspect) : undefined;
    const reason = `${name} is only in the type of this parameter, which has no annotation, and a callback's body is no source`;
    if (!proof || !first) return undefined;
    return {
      at: first.node,
      reason,
      proof,
      *fixes(search) {
        yield* search.written();
        // A callback that is handed the means to give a value, and never does, gives `never`.
        const isForGiving = sources.every(({ type }) => checker.print(type!) !== parameter.inferred);
        if (isForGiving && search.isUnusedInCall())
          yield* writing(call, listWith(call, new Map([[parameter, 'never']])), checker);
      },
    };
  },
};
