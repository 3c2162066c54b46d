import { contains, is } from '../project/syntax.js';
import { callingInArrow, passedSignatures } from '../fixes/rewrites.js';
import { REFUSED_ARGUMENT } from '../origin/symptom.js';
import { unionMembers } from '../origin/type-text.js';
import type { Shape, Type } from '../project/checker.js';
import type { Cause } from './cause.js';

export const lastOverload: Cause = {
  id: 'last-overload',
  advice: 'Pass an arrow function that calls the overload that you need.',
  adviceToAuthor: "Read every overload with inferkit's `Overloads`, or keep them all with `Wrapper`.",
  test({ parameter, symptom, checker }) {
    const printed = (types: Type[]): string[] =>
      types
        .flatMap((type) => [type, ...(checker.instantiationsOf(type).at(-1)?.typeArguments ?? [])])
        .map((type) => checker.print(type));
    // Apart, since one overload may take what another returns.
    const returned = ({ result }: Shape): string[] => printed([result]);
    const taken = ({ parameters }: Shape): string[] => printed(parameters.map(({ type }) => type));
    const takesRefused = ({ typeParameters, parameters }: Shape): boolean =>
      typeParameters.length > 0 ||
      parameters.some(({ type }) => checker.isAssignable(checker.typeAt(symptom.node), type));
    for (const source of parameter.isWritten ? [] : parameter.candidates) {
      const overloads = passedSignatures(source, checker);
      const [last, earlier] = [overloads.at(-1), overloads.slice(0, -1)];
      if (!last || earlier.length === 0) continue;
      const isBlamed = (typesOf: (shape: Shape) => string[]): boolean =>
        typesOf(last)
          .filter((type) => earlier.some((each) => !typesOf(each).includes(type)))
          .some((type) => [type, ...unionMembers(type)].some((each) => symptom.blamed.includes(each)));
      const isArity =
        symptom.error.code === 2554 &&
        earlier.some(({ parameters }) => parameters.length !== last.parameters.length);
      if (!isBlamed(returned) && !isBlamed(taken) && !isArity) continue;
      // An argument that no overload takes may be a plain mistake.
      const mayBeMistake =
        symptom.error.code === REFUSED_ARGUMENT &&
        !isBlamed(returned) &&
        !contains(symptom.node, source.node) &&
        !earlier.some(takesRefused);
      return {
        at: source.node,
        reason: `this function has ${overloads.length} overloads, and only the last is read when it is passed and not called`,
        proof: mayBeMistake ? 'fix' : 'probe',
        *fixes() {
          if (!is(source.node, 'Identifier', 'PropertyAccessExpression')) return;
          if (!source.isWhole) yield callingInArrow(source.node, last, 1);
          for (const overload of earlier
            .filter(({ typeParameters }) => typeParameters.length === 0)
            .slice(0, 5)) {
            yield callingInArrow(source.node, overload, overload.parameters.length, checker);
          }
        },
      };
    }
    return undefined;
  },
};
