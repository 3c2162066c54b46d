// Compiles a call with markers in its holes.
import type { Suspect } from '../causes/cause.js';
import { NEEDS_OBJECT } from '../origin/symptom.js';
import { grouped, unique } from '../origin/type-text.js';
import type { Checker } from '../project/checker.js';
import { isJavaScript, type CompilerError } from '../project/compiler.js';
import { fileOf, is, nodeAt, type Node } from '../project/syntax.js';
import { insert, type Edit } from './edits.js';
import { markersIn, type Outline } from './holes.js';
import type { Outcome, Trials } from './trials.js';
import { listWith, typeArgumentsEdit } from './type-arguments.js';

export interface Probed extends Outcome {
  /** Another type argument could not be written, and `any` stood in for it. That alone can clear an error. */
  isBlurred: boolean;
}

export const isWritable = (type: string, place: Node, checker: Checker): boolean =>
  !/\.\.\.[ ;,>\]]/.test(type) &&
  unique(type.replace(/".*?"/g, '').match(/(?<![\w$.])[A-Z$][\w$]*(?![\w$]|\??[:(])/g) ?? []).every(
    (name) => markersIn(name).length > 0 || checker.typeNamed(name, place) !== undefined,
  );

/** The compiler reports only the first key of an object literal that a marker lacks, so its type is read here. */
function withLiteral(error: CompilerError, beside: Node, checker: Checker): CompilerError {
  const [marker] = markersIn(error.message);
  const isExcessKey =
    marker && /^\s*Object literal may only/m.test(error.message) && error.file === fileOf(beside);
  const literal = isExcessKey
    ? nodeAt(beside.getSourceFile(), error.start, error.start + 1).parent?.parent
    : undefined;
  if (!is(literal, 'ObjectLiteralExpression')) return error;
  return {
    ...error,
    message: `Type '${checker.print(checker.widened(checker.typeAt(literal)))}' does not fit type '${marker}'.`,
  };
}

/** A marker is a primitive, so that an error names the whole of each type that it meets, unless `bases` has another. */
export function probe(
  trials: Trials,
  beside: Node,
  edits: Edit[],
  checker: Checker,
  bases = new Map<string, string>(),
): Outcome | undefined {
  const markers = unique(markersIn(edits.map(({ text }) => text).join()));
  const declarations = markers.map(
    (marker) => `\n;type ${marker} = ${grouped(bases.get(marker) ?? 'symbol')} & { ${marker}: 0 };`,
  );
  const outcome = trials.run([
    ...edits,
    insert(beside, beside.getSourceFile().text.length, declarations.join('')),
  ]);
  return outcome && { ...outcome, added: outcome.added.map((error) => withLiteral(error, beside, checker)) };
}

/** JavaScript has no type arguments, and so cannot be probed. */
export function probeCall(
  trials: Trials,
  { call, symptom, checker }: Suspect,
  outlines: Outline[],
): Probed | undefined {
  const { node } = call;
  if (isJavaScript(fileOf(node))) return undefined;
  const types = listWith(call, new Map(outlines.map(({ parameter, text }) => [parameter, text])));
  const writable = types.map((type, index) =>
    call.parameters[index]?.isWritten || isWritable(type, node, checker)
      ? type
      : (markersIn(type)[0] ?? 'any'),
  );
  // A call whose type argument fails its constraint has its arguments left unchecked.
  const bases = outlines.flatMap(({ parameter: { constraint }, text, holes: [hole] }): [string, string][] => {
    const unconstrained = NEEDS_OBJECT.includes(symptom.error.code) ? 'object' : 'any';
    const base = text !== hole?.marker ? 'any' : constraint ? checker.print(constraint) : unconstrained;
    return base !== 'any' && isWritable(base, node.getSourceFile(), checker) ? [[text, base]] : [];
  });
  const outcome = probe(trials, node, [typeArgumentsEdit(node, writable)], checker, new Map(bases));
  return (
    outcome && {
      ...outcome,
      isBlurred: writable.some((type, index) => type === 'any' && types[index] !== 'any'),
    }
  );
}
