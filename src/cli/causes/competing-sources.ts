import { firstRead, type Source } from '../facts/sources.js';
import { editingParameter } from '../fixes/rewrites.js';
import { settlingOne } from '../fixes/settling.js';
import {
  isLiteral,
  isNullish,
  mentions,
  primitiveOf,
  unionMembers,
  unionOf,
  unique,
} from '../origin/type-text.js';
import type { Checker, Type } from '../project/checker.js';
import { ancestorsOf, contains, is } from '../project/syntax.js';
import type { Cause, Diagnosis, Suspect } from './cause.js';

type Typed = Source & { type: Type };

/** Two values that a reader would expect one type to hold. A list of numbers and a string are not that. */
function areAlike(a: Typed, b: Typed, checker: Checker): boolean {
  const [first, second] = [checker.print(a.type), checker.print(b.type)];
  if (a.role !== b.role || first.startsWith('Promise<') !== second.startsWith('Promise<')) return false;
  const areObjects = [a, b].every(({ type }) => checker.is(type, 'Object'));
  if (a.role === 'consumer') return areObjects;
  // The members of one union, or the results of callbacks, are meant to differ.
  if (a.node === b.node || (b.callback && (a.callback || b.callback.parameters.length === 0))) return true;
  const common = ancestorsOf(a.node).find((each) => contains(each, b.node));
  if (is(common, 'ArrayLiteralExpression') && a.node.parent !== common) return true;
  return (
    a.isWhole &&
    b.isWhole &&
    areObjects &&
    checker.namesIn(a.type).some((name) => checker.propertyOf(b.type, name))
  );
}

/** The first source won, and another does not fit it. */
function noneFitsAll({ call, parameter, symptom, checker }: Suspect, all: Typed[]): Diagnosis | undefined {
  const textOf = ({ type }: Typed): string => checker.print(checker.widened(type));
  const sources = all.filter(
    ({ type, role }) =>
      !checker.is(type, 'Never', 'Any') && (role === 'value' || all.every((each) => each.role === role)),
  );
  const winner = firstRead(sources);
  if (!winner || !call.errors.includes(symptom.error)) return undefined;
  const fits = (a: Typed, b: Typed): boolean => checker.isAssignable(a.type, checker.widened(b.type));
  const loser = sources.find(
    (each) => !fits(each, winner) && !fits(winner, each) && areAlike(winner, each, checker),
  );
  if (!loser) return undefined;
  const texts = unique(sources.map(textOf));
  const isQuoted = symptom.clashes.some(
    ({ given, wanted }) => primitiveOf(given) === textOf(loser) && primitiveOf(wanted) === textOf(winner),
  );
  return {
    at: winner.node,
    reason: `this made ${parameter.name} ${textOf(winner)}; another source has ${textOf(loser)}, and the compiler picks one of them and never joins them`,
    proof: isQuoted && winner.callback && loser.callback && winner.role === 'value' ? 'facts' : 'fix',
    fixes: () =>
      settlingOne(call, parameter, winner.role === 'consumer' ? texts.join(' & ') : unionOf(texts), checker),
  };
}

/** The widest source won, and the code relies on a narrower one. */
function widestWon({ call, parameter, symptom, checker }: Suspect, sources: Typed[]): Diagnosis | undefined {
  const { inferred, inferredType, name } = parameter;
  const isStray = ({ type }: Typed): boolean =>
    isLiteral(checker.print(type)) &&
    mentions(inferred, checker.print(type)) &&
    symptom.clashes.some(({ given }) => given === checker.print(type));
  const stray = sources.find(isStray);
  if (
    stray &&
    sources.some((each) => checker.is(each.type, 'Union') && !each.callback) &&
    !call.errors.includes(symptom.error)
  ) {
    return {
      at: stray.node,
      reason: `this is a source for ${name} too, so it joined the union and was not checked against it`,
      proof: 'probe',
      fixes: () => [],
    };
  }
  const winner = sources.find(({ type }) => checker.print(checker.widened(type)) === inferred);
  const loser = sources.find(
    ({ type }) =>
      inferredType &&
      checker.isAssignable(type, inferredType) &&
      !checker.isAssignable(inferredType, checker.widened(type)) &&
      !checker.is(type, 'Never', 'Any'),
  );
  if (!winner || !loser || call.errors.includes(symptom.error)) return undefined;
  const narrower = checker.print(checker.widened(loser.type));
  const extra = symptom.blamed.filter((each) => mentions(inferred, each) && !mentions(narrower, each));
  // With two plain values, one of which may be null, the missing check is the caller's own slip.
  const isCertain =
    winner.node === loser.node || (loser.callback !== undefined && winner.callback !== loser.callback);
  if (
    extra.length === 0 ||
    (!isCertain && extra.flatMap(unionMembers).every(isNullish)) ||
    (winner.callback && winner.callback === loser.callback)
  )
    return undefined;
  return {
    at: winner.node,
    reason: `${name} could be ${narrower}, but this also offers the wider ${inferred}, and the wider one wins`,
    proof: isCertain ? 'probe' : 'fix',
    *fixes() {
      yield* settlingOne(call, parameter, narrower, checker);
      if (winner.node !== loser.node)
        yield* editingParameter(
          call,
          winner.node,
          parameter,
          'Keep this parameter out of the inference',
          `NoInfer<${name}>`,
        );
    },
  };
}

export const competingSources: Cause = {
  id: 'competing-sources',
  advice: 'Write the type argument, or make the sources agree.',
  adviceToAuthor:
    "Give each source a type parameter of its own, or put `NoInfer` (built in from TypeScript 5.4, or inferkit's) on all but one.",
  test(suspect) {
    const sources = suspect.parameter.candidates.filter((each): each is Typed => each.type !== undefined);
    if (suspect.parameter.isWritten || sources.length < 2) return undefined;
    return noneFitsAll(suspect, sources) ?? widestWon(suspect, sources);
  },
};
