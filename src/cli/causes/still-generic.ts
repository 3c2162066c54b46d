import type ts from 'typescript';
import { replace } from '../fixes/edits.js';
import { settlingOne } from '../fixes/settling.js';
import { MISSING_MEMBER } from '../origin/symptom.js';
import { isNullish, mentions } from '../origin/type-text.js';
import { originsOf } from '../origin/walk.js';
import type { Checker, Type } from '../project/checker.js';
import { ancestorsOf, argumentsOf, contains, is, type FunctionNode, type Node } from '../project/syntax.js';
import { blames, type Cause } from './cause.js';

/** `Partial<Box<T>>` has the keys of `Box` whatever T is, and `Partial<T>` has no known keys. */
function mapsUnknownKeys(type: Type, checker: Checker): boolean {
  if (!checker.isMapped(type)) return false;
  const [alias] = checker.instantiationsOf(type);
  const isOpen = (each: Type): boolean => checker.is(each, 'TypeParameter', 'Index') || waits(each, checker);
  return !alias || alias.typeArguments.flatMap((each) => checker.membersOf(each)).some(isOpen);
}

/** A type that the compiler cannot work out until a type parameter in it is known. */
const waits = (type: Type, checker: Checker): boolean =>
  checker
    .membersOf(type)
    .some((each) => checker.is(each, 'Conditional', 'IndexedAccess') || mapsUnknownKeys(each, checker));

const ownParametersAt = (node: Node): ts.TypeParameterDeclaration[] =>
  ancestorsOf(node).flatMap((each) => [...((each as Partial<FunctionNode>).typeParameters ?? [])]);

/** The types that meet at an error: of the value, of its place, and of the object whose member it is. */
function typesAt(node: Node, checker: Checker): (Type | undefined)[] {
  if (is(node.parent, 'PropertyAccessExpression') && node.parent.name === node)
    return [checker.typeAt(node.parent.expression)];
  const value = is(node, 'ReturnStatement')
    ? node.expression
    : is(node.parent, 'VariableDeclaration', 'PropertyAssignment')
      ? node.parent.initializer
      : node;
  return value ? [checker.expectedAt(value), checker.typeAt(value)] : [];
}

export const stillGeneric: Cause = {
  id: 'still-generic',
  advice: 'Use a concrete type here, or take the value as a parameter so that your caller supplies it.',
  test({ call, parameter, symptom, checker }) {
    const own = ownParametersAt(call.node).find(
      ({ name }) => mentions(parameter.inferred, name.text) && symptom.error.message.includes(name.text),
    );
    if (!own || symptom.blamed.includes('unknown') || symptom.blamed.every(isNullish)) return undefined;
    const argument = argumentsOf(call.node).find((each) => contains(each, symptom.node));
    const isAtSource = parameter.sources.some(({ node }) => node === symptom.node || node === argument);
    const types = [
      ...typesAt(symptom.node, checker),
      ...(isAtSource && argument ? [checker.expectedAt(argument)] : []),
      ...(isAtSource && argument && blames(symptom, parameter.inferred) ? [parameter.inferredType] : []),
    ];
    const waiting = types.find(
      (type) =>
        type &&
        waits(type, checker) &&
        mentions(checker.print(type), own.name.text) &&
        !mentions(checker.print(type), 'unknown'),
    );
    if (!waiting) return undefined;
    // A value or a member that would not fit whatever the type parameter became is an ordinary mistake.
    const [given, widest] = [checker.typeAt(argument ?? symptom.node), checker.baseConstraintOf(waiting)];
    const isBounded = isAtSource && widest && widest !== waiting && !checker.is(widest, 'Never');
    const isMisspelt =
      symptom.error.code === MISSING_MEMBER && !checker.print(waiting).includes(symptom.node.getText());
    if (
      isMisspelt ||
      (isBounded && !checker.isAssignable(given, widest)) ||
      symptom.clashes.some(({ given }) => given.startsWith('Promise<'))
    )
      return undefined;
    return {
      at: own,
      reason: `${own.name.text} is not known until your own function is called, so ${checker.print(waiting)} cannot be worked out here`,
      proof: isAtSource ? 'facts' : 'probe',
      *fixes() {
        const constraint = own.constraint?.getText();
        if (!constraint) return;
        const written = originsOf(call.node, checker)
          .calls.flatMap(({ typeArguments }) => [...(typeArguments ?? [])])
          .find((each) => each.getText() === own.name.text);
        if (written)
          yield { title: 'Use the constraint, which is concrete', edits: [replace(written, constraint)] };
        else if (parameter.inferred === own.name.text)
          yield* settlingOne(call, parameter, constraint, checker);
      },
    };
  },
};
