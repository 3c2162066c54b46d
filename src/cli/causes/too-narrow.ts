import type { Source } from '../facts/sources.js';
import { settlingOne } from '../fixes/settling.js';
import { NO_OVERLOAD_FITS } from '../origin/symptom.js';
import {
  hasEmptyPart,
  isLiteral,
  isNullish,
  mentions,
  primitiveOf,
  unionOf,
  unique,
  withoutNullish,
} from '../origin/type-text.js';
import type { Checker } from '../project/checker.js';
import { is, isCall, isPrimitiveLiteral, writtenParts, type Node } from '../project/syntax.js';
import { blames, valueBehind, type Cause, type Diagnosis, type Suspect } from './cause.js';

const isEmptyValue = (node: Node): boolean => /^(null|undefined|\[\s*\]|\{\s*\})$/.test(node.getText());

const isWritten = (node: Node): boolean =>
  is(node, 'ArrayLiteralExpression', 'ObjectLiteralExpression') ||
  isPrimitiveLiteral(node) ||
  isEmptyValue(node);

function reasonFor({ parameter: { candidates, name, inferred } }: Suspect): string {
  const opening = candidates.length > 1 ? `this decided ${name}` : `the only source for ${name}`;
  if (mentions(inferred, 'never[]')) return `${opening}, and an empty list says nothing of its elements`;
  if (inferred === '{}') return `${opening}, and an empty object has no keys`;
  return `${opening}, and ${inferred} has no room for the values that come later`;
}

/** `[]`, `null`, `{}`, a literal that holds one, or a constant such as `none: Option<never>`. */
function isEmptySeed({ node, type }: Source, checker: Checker): boolean {
  const value = valueBehind(node, checker);
  if (isWritten(value)) return writtenParts(value).some(isEmptyValue);
  const isConstant =
    is(value, 'Identifier', 'PropertyAccessExpression') &&
    checker.declarationsOf(value).every((each) => is(each, 'VariableDeclaration') && each.type);
  return isConstant && type !== undefined && mentions(checker.print(type), 'never');
}

function emptySeed(suspect: Suspect): Diagnosis | undefined {
  const { call, parameter, symptom, checker } = suspect;
  const isEmpty =
    /\b(never|null|undefined)\b|\{\}/.test(parameter.inferred) && hasEmptyPart(parameter.inferred);
  const seed = isEmpty ? parameter.candidates.find((each) => isEmptySeed(each, checker)) : undefined;
  if (!seed) return undefined;
  const diagnosis = { at: seed.node, reason: reasonFor(suspect) };
  // A literal with an empty part can also be blamed as a whole, for a misspelt member.
  const isAboutEmptyPart = symptom.blamed.some((each) => /^(never|null|undefined|\{\})(\[\])?$/.test(each));
  if (isAboutEmptyPart && blames(symptom, parameter.inferred)) return { ...diagnosis, proof: 'probe' };
  // Where no overload fits, the message may be about one that was never meant.
  return symptom.error.code === NO_OVERLOAD_FITS && call.errors.includes(symptom.error)
    ? { ...diagnosis, proof: 'fix' }
    : undefined;
}

/** The type that would also hold a value which was refused, unless that value is an ordinary mistake. */
function widerFor(
  given: string,
  seed: Node,
  { call, parameter: { inferred }, symptom, checker }: Suspect,
): string[] {
  // A written `null` is meant, and a value that may be null needs a check.
  if (isNullish(given))
    return isWritten(valueBehind(seed, checker)) && symptom.node.getText() === given
      ? [unionOf([inferred, given])]
      : [];
  const lacksAwait = given.startsWith('Promise<') !== inferred.startsWith('Promise<');
  if (lacksAwait || withoutNullish(given) === inferred || hasEmptyPart(given)) return [];
  const [ownEnum, givenEnum] = [inferred, given].map((each) => /^([\w$.]+)\.[\w$]+$/.exec(each)?.[1]);
  if (ownEnum && ownEnum === givenEnum && !call.errors.includes(symptom.error)) return [given, ownEnum];
  if (!isLiteral(given)) return [given];
  const isLaterSibling =
    isLiteral(inferred) &&
    primitiveOf(given) === primitiveOf(inferred) &&
    !call.errors.includes(symptom.error);
  return isLaterSibling ? [given.startsWith('"') ? unionOf([inferred, given]) : primitiveOf(given)] : [];
}

/** A constant that is declared as a union has the type of the one member that it was given. */
function declaredFor({ node, type }: Source, { parameter, symptom, checker }: Suspect): string[] {
  const isPartRefused =
    symptom.clashes.some(({ wanted }) => mentions(parameter.inferred, wanted)) &&
    !symptom.blamed.some(isNullish);
  const [variable] = isPartRefused && is(node, 'Identifier') ? checker.declarationsOf(node) : [];
  return is(variable, 'VariableDeclaration') && variable.type && checker.typeAt(variable.type) !== type
    ? [variable.type.getText()]
    : [];
}

/** One member of a union, or a subtype, where a later value is another. */
function narrowSeed(suspect: Suspect): Diagnosis | undefined {
  const { call, parameter, symptom, checker } = suspect;
  const { inferred, candidates } = parameter;
  const seed = candidates.find(
    ({ role, type }) =>
      role === 'value' &&
      type &&
      [type, checker.widened(type)].some((each) => checker.print(each) === inferred),
  );
  if (!seed) return undefined;
  const refused = symptom.clashes.filter(({ wanted }) => wanted === inferred).map(({ given }) => given);
  // An invariant result, such as a box that can be written to, is refused in both directions.
  const required = symptom.clashes
    .filter(({ given }) => given === inferred && !isCall(seed.node))
    .map(({ wanted }) => wanted);
  const types = unique([
    ...declaredFor(seed, suspect),
    ...refused.flatMap((given) => widerFor(given, seed.node, suspect)),
    ...required.filter((each) => !isLiteral(each) && withoutNullish(each) !== inferred),
  ]);
  const fixes: Diagnosis['fixes'] = () =>
    types.slice(0, 2).flatMap((type) => settlingOne(call, parameter, type, checker));
  return types.length > 0 ? { at: seed.node, reason: reasonFor(suspect), proof: 'fix', fixes } : undefined;
}

export const tooNarrow: Cause = {
  id: 'too-narrow',
  advice: 'Write the type argument, with every value that it will have to hold.',
  adviceToAuthor: 'Give the first value a type parameter of its own, and join the two in the result.',
  test: (suspect) => (suspect.parameter.isWritten ? undefined : (emptySeed(suspect) ?? narrowSeed(suspect))),
};
