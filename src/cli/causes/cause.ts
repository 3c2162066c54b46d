// What a cause is, and the tests that several of them share.
import type { Call } from '../facts/call.js';
import type { TypeParameter } from '../facts/type-parameter.js';
import type { Proposal } from '../fixes/edits.js';
import type { Search } from '../fixes/search.js';
import { REFUSED_ARGUMENT, TOO_FEW_ARGUMENTS, type Symptom } from '../origin/symptom.js';
import { hasEmptyPart, mentions, withoutNullish } from '../origin/type-text.js';
import type { Checker } from '../project/checker.js';
import { argumentsOf, is, unwrapped, type Node } from '../project/syntax.js';

export interface Suspect {
  call: Call;
  parameter: TypeParameter;
  symptom: Symptom;
  checker: Checker;
}

/**
 * What it takes for a diagnosis to be shown.
 * - `facts`: nothing more.
 * - `probe`: the error has to change when the type parameter does.
 * - `fix`: one of its fixes has to compile, since an ordinary mistake can look the same.
 */
export type Proof = 'facts' | 'probe' | 'fix';

export interface Diagnosis {
  /** The code to mark. */
  at: Node;
  /** What to say under the mark. */
  reason: string;
  proof: Proof;
  /** The best first. By default, the type arguments are written out. */
  fixes?(search: Search): Iterable<Proposal>;
}

export interface Cause {
  /** Also the name of its page in docs/causes/. */
  id: string | null;
  /** What a caller can do, for when no fix is confirmed. */
  advice: string;
  /** What the author of the signature can do. */
  adviceToAuthor?: string;
  /** The fault lies beside the type parameters. It is tested once for a call, with `NO_PARAMETER`. */
  blamesNoParameter?: true;
  /** The type may have gone wrong in an earlier call, so the earlier calls are tried first. */
  mayBeHandedOn?: true;
  test(suspect: Suspect): Diagnosis | undefined;
}

/** A call with no argument names no type and is most often a slip, so whatever the cause, only a fix proves it. */
export const proofFor = ({ proof }: Diagnosis, { error, blamed }: Symptom): Proof =>
  TOO_FEW_ARGUMENTS.includes(error.code) && blamed.length > 0 ? 'fix' : proof;

/** What each empty type becomes when it is narrowed or indexed. */
const GUISES: Record<string, string[]> = {
  unknown: ['unknown', '{}', 'object', 'never'],
  never: ['never', 'undefined'],
  null: ['null', 'never'],
  undefined: ['undefined', 'never'],
  '{}': ['{}', 'never'],
  any: ['any'],
};

/** Whether the error blames this type, or a part of it that says nothing. */
export const blames = ({ blamed }: Symptom, type: string): boolean =>
  blamed.includes(type) ||
  blamed.includes(withoutNullish(type)) ||
  (hasEmptyPart(type) &&
    Object.entries(GUISES).some(
      ([part, guises]) => mentions(type, part) && guises.some((each) => blamed.includes(each)),
    ));

/** A call that refuses an argument falls back too, so that error is the one to explain, and not those after it. */
const followsRefusal = ({ call, symptom }: Suspect): boolean =>
  !call.errors.includes(symptom.error) &&
  call.errors.some(
    ({ code, start }) =>
      code === REFUSED_ARGUMENT && argumentsOf(call.node).some((each) => each.getStart() === start),
  );

/** `unknown` vanishes from an intersection, so the error shows only as a member that an argument had and the type lacks. */
function missesOfferedMember({ parameter, symptom, checker }: Suspect): boolean {
  const missing = /^Property '(.+?)' does not exist/.exec(symptom.error.message)?.[1];
  return (
    missing !== undefined &&
    parameter.sources.some(
      ({ role, type }) => role !== 'untyped' && type && checker.namesIn(type).includes(missing),
    )
  );
}

/** For a type parameter that had nothing to go by: the proof that it takes, or nothing if the error is not about it. */
export function proofOfFallback(suspect: Suspect): Proof | undefined {
  const { parameter, symptom } = suspect;
  const { inferred, isWritten, fellBack } = parameter;
  if (isWritten || !fellBack || followsRefusal(suspect)) return undefined;
  if (TOO_FEW_ARGUMENTS.includes(symptom.error.code))
    return inferred === 'unknown' && blames(symptom, inferred) ? 'fix' : undefined;
  // A fallback such as `object` often shows only in a type derived from it, as `keyof object` is `never`.
  if (inferred === 'void' && symptom.blamed.includes('undefined')) return 'probe';
  if (blames(symptom, 'unknown') || (hasEmptyPart(inferred) && blames(symptom, inferred))) return 'probe';
  if (inferred === 'unknown' && missesOfferedMember(suspect)) return 'probe';
  if (!blames(symptom, inferred))
    return inferred === 'unknown' && symptom.blamed.some((each) => mentions(each, inferred))
      ? 'fix'
      : undefined;
  return symptom.clashes.some(({ wanted }) => withoutNullish(wanted) === inferred) ? 'fix' : 'probe';
}

/** A marker can give the same `never` as the fallback did, so a probe would tell nothing of such an error. */
export const isRefusedByNever = ({ node, blamed }: Symptom, argument: Node): boolean =>
  node === argument && blamed.includes('never');

export const fallbackOf = ({ hasDefault, constraint, inferred }: TypeParameter): string =>
  hasDefault ? 'its default' : constraint && inferred !== 'any' ? 'its constraint' : inferred;

/** The first value of the variable that the node names, if the variable has no annotation. Otherwise the node. */
export function valueBehind(node: Node, checker: Checker): Node {
  const [declaration] = is(node, 'Identifier') ? checker.declarationsOf(node) : [];
  const isInferred = is(declaration, 'VariableDeclaration') && !declaration.type;
  return isInferred && declaration.initializer ? unwrapped(declaration.initializer) : unwrapped(node);
}
