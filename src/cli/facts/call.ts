// The facts of one call, collected once. A cause is a test on these.
import { MISSING_MEMBER, NO_OVERLOAD_FITS, UNTYPED_PARAMETER } from '../origin/symptom.js';
import type { Checker, Shape, Signature, Type } from '../project/checker.js';
import type { CompilerError } from '../project/compiler.js';
import {
  ancestorsOf,
  argumentsOf,
  calleeOf,
  callExpecting,
  contains,
  is,
  nameOf,
  nodeAt,
  wholeOf,
  type CallNode,
  type Node,
} from '../project/syntax.js';
import { typeParametersOf, type TypeParameter } from './type-parameter.js';

export interface Call {
  node: CallNode;
  /** The callee's last name. */
  name: Node;
  signature: Shape;
  /** The callee's generic overloads that come after that one. */
  laterOverloads: Shape[];
  parameters: TypeParameter[];
  /** The errors that stand inside it. */
  errors: CompilerError[];
  fileErrors: CompilerError[];
  isPassedToUnknownName: boolean;
}

export const takes = ({ parameters, hasRest }: Shape, node: CallNode): boolean =>
  hasRest || parameters.length >= argumentsOf(node).length;

/** An error that marks the whole call is about its result, unless it says that no overload fits. */
function errorsInside(node: CallNode, errors: CompilerError[]): CompilerError[] {
  const [whole, name] = [wholeOf(node), nameOf(calleeOf(node))];
  return errors.filter(({ start, end, code }) =>
    start === whole.getStart() && end === whole.end
      ? code === NO_OVERLOAD_FITS
      : name.pos <= start && end <= whole.end,
  );
}

/** The compiler never reports a refused argument as a missing member, or inside the braces of a callback. */
const mayHaveFailed = (node: CallNode, errors: CompilerError[]): boolean =>
  errors.some(
    ({ code, start, end }) =>
      code !== MISSING_MEMBER &&
      !ancestorsOf(nodeAt(node.getSourceFile(), start, end)).some(
        (each) => is(each, 'Block') && contains(node, each),
      ),
  );

/**
 * An argument of a callee that does not exist has no expected type, so what it infers follows from that mistake.
 * This asks the type and not the errors: inside a callback the compiler sometimes fails to report the name, and
 * a type argument would then make the mistake compile.
 */
function isPassedToUnknownName(node: CallNode, checker: Checker): boolean {
  const outer = callExpecting(node);
  // A JSX tag such as `input` has no type either, and does expect its attributes.
  return (
    is(outer, 'CallExpression', 'NewExpression') && checker.isUnresolved(checker.typeAt(calleeOf(outer)))
  );
}

/** The generic overload that the call took, or that it was meant to take where the compiler settled on another. */
function overloadMeant(
  node: CallNode,
  generic: Signature[],
  errors: CompilerError[],
  checker: Checker,
): { signature: Signature; typeArguments: readonly Type[] } | undefined {
  const resolved = generic.length > 0 ? checker.resolve(node) : undefined;
  const signature = resolved ? undefined : generic.find((each) => takes(checker.shapeOf(each), node));
  if (!signature) return resolved;
  if (errors.some(({ code }) => code === NO_OVERLOAD_FITS)) return { signature, typeArguments: [] };
  // `new Map()` takes an overload that has `any` where the generic one has its type parameters.
  const isBare = is(node, 'NewExpression') && argumentsOf(node).length === 0;
  const typeArguments =
    (isBare && checker.instantiationsOf(checker.typeAt(node)).at(-1)?.typeArguments) || [];
  return checker.is(typeArguments[0], 'Any') ? { signature, typeArguments } : undefined;
}

/** A call that is not generic has facts only if a callback in it is untyped. */
export function callAt(
  node: CallNode,
  errorsOfFile: () => CompilerError[],
  checker: Checker,
): Call | undefined {
  const callee = checker.nonNullable(checker.typeAt(calleeOf(node)));
  const overloads = is(node, 'NewExpression') ? checker.constructorsOf(callee) : checker.signaturesOf(callee);
  if (!overloads[0]) return undefined;
  const generic = overloads.filter((each) => each.getTypeParameters()?.length);
  const fileErrors = errorsOfFile();
  const errors = errorsInside(node, fileErrors);
  const meant = overloadMeant(node, generic, errors, checker);
  if (!meant && !errors.some(({ code }) => UNTYPED_PARAMETER.includes(code))) return undefined;
  const signature = checker.shapeOf(meant?.signature ?? overloads[0]);
  const position = meant ? generic.indexOf(meant.signature) : -1;
  return {
    node,
    name: nameOf(calleeOf(node)),
    signature,
    laterOverloads:
      position < 0 ? [] : generic.slice(position + 1, position + 5).map((each) => checker.shapeOf(each)),
    parameters: meant
      ? typeParametersOf(node, signature, meant.typeArguments, mayHaveFailed(node, errors), checker)
      : [],
    errors,
    fileErrors,
    isPassedToUnknownName: isPassedToUnknownName(node, checker),
  };
}
