import type { Source } from '../facts/sources.js';
import { insert, replace, type Proposal } from '../fixes/edits.js';
import { annotating, ownSignature } from '../fixes/rewrites.js';
import { asWritten } from '../fixes/type-arguments.js';
import { grouped, mentions, primitiveOf, unionMembers, unionOf } from '../origin/type-text.js';
import { isJavaScript } from '../project/compiler.js';
import { fileOf, is, isPrimitiveLiteral, writtenParts, type Node } from '../project/syntax.js';
import { valueBehind, type Cause, type Diagnosis, type Proof, type Suspect } from './cause.js';

/** A source that is a literal, or a variable that starts as one. */
interface Literal {
  source: Source;
  value: Node;
  /** What the type parameter became, and what the source offered, which differ if it failed a constraint. */
  types: string;
}

const PRIMITIVES: string[] = ['string', 'number', 'boolean'];

function asConst(value: Node): Proposal {
  const text = value.getText();
  const written = isJavaScript(fileOf(value)) ? `/** @type {const} */ (${text})` : `${text} as const`;
  const edit = is(value.parent, 'JsxAttribute')
    ? replace(value, `{${written}}`)
    : written.startsWith(text)
      ? insert(value, value.end, ' as const')
      : replace(value, written);
  return { title: 'Keep the literal with as const', edits: [edit] };
}

function declaringConst({ call, parameter }: Suspect): Proposal[] {
  const declared = ownSignature(call)?.typeParameters[parameter.index];
  return declared
    ? [{ title: `Declare ${parameter.name} const`, edits: [insert(declared, declared.getStart(), 'const ')] }]
    : [];
}

/** For a list in a variable, which `as const` would make readonly, and a type argument would refuse. */
function annotatingList({ parent: variable }: Node, elements: string[]): Proposal[] {
  if (!is(variable, 'VariableDeclaration') || isJavaScript(fileOf(variable))) return [];
  return elements
    .flatMap((each) => asWritten(`${grouped(each)}[]`, variable) ?? [])
    .map((type) => ({
      title: 'Annotate the variable',
      edits: [insert(variable, variable.name.end, `: ${type}`)],
    }));
}

/** For an error that asks for just what was written. */
const certainProof = ({ call, symptom }: Suspect): Proof =>
  call.errors.includes(symptom.error) ? 'facts' : 'probe';

function lostTuple(suspect: Suspect, { source: { callback }, value, types }: Literal): Diagnosis | undefined {
  const { parameter, symptom, checker } = suspect;
  const list = writtenParts(value)
    .filter((each) => is(each, 'ArrayLiteralExpression'))
    .find(({ elements }) => elements.length > 1);
  if (!list || !types.includes('[]')) return undefined;
  const isSpread = symptom.error.code === 2556;
  const wantsTuple =
    isSpread ||
    symptom.clashes.some(
      ({ given, wanted }) => given.endsWith('[]') && /^(readonly )?\[.*[^[]\]$/.test(wanted),
    );
  const blamesUnion = types.includes(')[]') && symptom.blamed.some((each) => unionMembers(each).length > 1);
  if (!wantsTuple && !blamesUnion) return undefined;
  const tuple = `[${[...list.elements].map((each) => checker.print(checker.widened(checker.typeAt(each)))).join(', ')}]`;
  return {
    at: list,
    reason: `nothing asks for a tuple here, so ${parameter.name} has a list of any length, with one type for all its elements`,
    proof: wantsTuple && !isSpread ? certainProof(suspect) : 'fix',
    *fixes(search) {
      if (list === value && callback && !callback.type)
        yield { title: "Annotate the callback's result", edits: annotating(callback, [], tuple) };
      yield asConst(value);
      yield { title: 'Ask for a tuple', edits: [insert(list, list.end, ` satisfies ${tuple}`)] };
      if (wantsTuple) yield* search.written();
      yield* declaringConst(suspect);
    },
  };
}

function lostLiteral(suspect: Suspect, { value, types }: Literal): Diagnosis | undefined {
  const { parameter, symptom, checker } = suspect;
  const textOf = (node: Node): string => checker.print(checker.typeAt(node));
  const literals = writtenParts(value)
    .filter(isPrimitiveLiteral)
    .filter((each) => mentions(types, primitiveOf(textOf(each))));
  // A primitive that is refused by another primitive is an ordinary mistake.
  const clashes = symptom.clashes.filter(
    ({ wanted }) => !unionMembers(wanted).some((each) => [...PRIMITIVES, 'never'].includes(each)),
  );
  const meant = literals.find((each) =>
    clashes.some(
      ({ given, wanted }) =>
        given === primitiveOf(textOf(each)) && unionMembers(wanted).includes(textOf(each)),
    ),
  );
  const refused =
    meant ?? literals.find((each) => clashes.some(({ given }) => given === primitiveOf(textOf(each))));
  // Where a key is made from the string, the error does not name `string` at all.
  const lacksKey =
    parameter.constraint && /does not exist on|is missing|used to index/.test(symptom.error.message);
  const at = refused ?? literals.find((each) => lacksKey && is(each, 'StringLiteral'));
  return (
    at && {
      at,
      reason: `nothing asks for a literal here, so ${parameter.name} has ${primitiveOf(textOf(at))} in its place`,
      proof: meant ? certainProof(suspect) : 'fix',
      *fixes(search) {
        yield asConst(value);
        if (!refused) return;
        if (at.parent === value && is(value, 'ArrayLiteralExpression')) {
          const wanted = clashes.map((each) => each.wanted).filter((each) => /^[\w$.]+$/.test(each));
          yield* annotatingList(value, [...wanted.slice(0, 1), unionOf(literals.map(textOf))]);
        }
        if (at !== value) yield asConst(at);
        yield* search.written();
        yield* declaringConst(suspect);
      },
    }
  );
}

export const widened: Cause = {
  id: 'widened',
  advice: 'Add `as const` to the literal, or write the type argument.',
  adviceToAuthor:
    'Declare the type parameter `const`, or constrain it: `extends string` keeps a literal, and `extends unknown[] | []` a tuple.',
  test(suspect) {
    const { parameter, checker } = suspect;
    for (const source of parameter.isWritten
      ? []
      : parameter.candidates.filter(({ role }) => role === 'value')) {
      const value = valueBehind(source.node, checker);
      if (!is(value, 'ObjectLiteralExpression', 'ArrayLiteralExpression') && !isPrimitiveLiteral(value))
        continue;
      const literal = {
        source,
        value,
        types: `${parameter.inferred} ${source.type ? checker.print(source.type) : ''}`,
      };
      const diagnosis = lostTuple(suspect, literal) ?? lostLiteral(suspect, literal);
      if (diagnosis) return diagnosis;
    }
    return undefined;
  },
};
