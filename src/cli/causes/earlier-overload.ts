import { takes } from '../facts/call.js';
import { firstRead } from '../facts/sources.js';
import { sourcesOf } from '../facts/type-parameter.js';
import { writing } from '../fixes/type-arguments.js';
import { hasEmptyPart, mentions, metBy, unique } from '../origin/type-text.js';
import type { Cause } from './cause.js';

export const earlierOverload: Cause = {
  id: 'earlier-overload',
  advice: 'Write as many type arguments as the overload that you mean has.',
  adviceToAuthor: 'Put the more general overload first.',
  test({ call, parameter, symptom, checker }) {
    const { inferred, sources, candidates, name } = parameter;
    const meant = call.laterOverloads.find(
      (each) =>
        each.typeParameters.length > call.parameters.length &&
        takes(each, call.node) &&
        each.parameters.length <= call.signature.parameters.length,
    );
    const seed = candidates.find(({ callback }) => !callback);
    const isTied = sources.some(({ role }) => role === 'untyped') && !hasEmptyPart(inferred);
    if (
      call.node.typeArguments ||
      !meant ||
      !seed ||
      !isTied ||
      !symptom.blamed.some((each) => mentions(inferred, each))
    )
      return undefined;
    const { found } = sourcesOf(call.node, meant, checker);
    const others = unique(metBy(inferred, symptom.clashes));
    const listFor = (other: string | undefined): string[] =>
      meant.typeParameters.map((each) => {
        const offers = found.filter((source) => source.parameter === each && source.role === 'value');
        const offered = firstRead(offers)?.type;
        const before = call.parameters.find((own) => own.name === checker.print(each))?.inferred;
        return offered ? checker.print(checker.widened(offered)) : (other ?? before ?? inferred);
      });
    return {
      at: seed.node,
      reason: `an earlier overload was accepted, in which this decides ${name} for the callback too; a later one keeps the two apart`,
      proof: 'fix',
      fixes: () =>
        [...others.slice(0, 2), undefined].flatMap((other) => writing(call, listFor(other), checker)),
    };
  },
};
