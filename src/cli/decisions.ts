// Says what decided a type parameter, for a call that has no error.
import { causes } from './causes/index.js';
import { unique } from './origin/type-text.js';
import type { Checker } from './project/checker.js';
import { fileOf } from './project/syntax.js';
import type { Call } from './facts/call.js';
import type { TypeParameter } from './facts/type-parameter.js';

export interface Decision {
  parameter: TypeParameter;
  reason: string;
  /** The cause that an error about it would have. */
  cause: string | undefined;
}

export function decisionOn(call: Call, parameter: TypeParameter, checker: Checker): Decision {
  const { inferred, candidates, isWritten } = parameter;
  if (isWritten) return { parameter, reason: 'it is written at the call', cause: undefined };
  // The causes are asked about an error that blames the type, and stands nowhere in the call.
  const error = { file: fileOf(call.node), start: -1, end: -1, code: 0, message: '' };
  const blamed = [inferred, ...(inferred.match(/\b(never|unknown)\b/g) ?? [])];
  const symptom = { error, node: call.name, clashes: [], blamed };
  for (const cause of causes) {
    const diagnosis = cause.test({ call, parameter, symptom, checker });
    if (!diagnosis || diagnosis.proof === 'fix') continue;
    const place = diagnosis.at === call.name ? '' : `at \`${diagnosis.at.getText()}\`, `;
    return { parameter, reason: place + diagnosis.reason, cause: cause.id ?? undefined };
  }
  const from = unique(candidates.map(({ node }) => `\`${node.getText()}\``));
  const elsewhere = parameter.fellBack
    ? 'it had no source'
    : 'it comes from the type that is expected of the result';
  return {
    parameter,
    reason: from.length > 0 ? `it comes from ${from.slice(0, 3).join(' and ')}` : elsewhere,
    cause: undefined,
  };
}
