// What an error complains of: the place, and the types that it blames.
import type { CompilerError, Project } from '../project/compiler.js';
import { is, nodeAt, type Node } from '../project/syntax.js';
import {
  clashesIn,
  isNullish,
  typesIn,
  unionMembers,
  unique,
  withoutNullish,
  type Clash,
} from './type-text.js';

export interface Symptom {
  error: CompilerError;
  node: Node;
  clashes: Clash[];
  /** The types that were of no use there, or that could not take what they were given. */
  blamed: string[];
}

export const UNTYPED_PARAMETER: number[] = [7006, 7019, 7031];
export const CIRCULAR: number[] = [2456, 2502, 7022, 7023, 7024];
export const MISSING_MEMBER = 2339;
export const UNMET_CONSTRAINT = 2344;
export const REFUSED_ARGUMENT = 2345;
export const NO_OVERLOAD_FITS = 2769;
export const TOO_FEW_ARGUMENTS: number[] = [2554, 2794, 2810];
/** Only an object can be spread, or have a rest. */
export const NEEDS_OBJECT: number[] = [2698, 2700];
const POSSIBLY_NULLISH: number[] = [2531, 2532, 2533, 2721, 2722, 2723, 18047, 18048, 18049];
/** These name no type, and are about the type of the expression that they mark. */
const UNUSABLE: number[] = [2356, 2358, 2362, 2363, 2464, ...NEEDS_OBJECT];
/** The compiler has seen a likely slip, such as a misspelt name. */
const SLIPS: number[] = [2551, 2552, 2561, 2820];

/** `string | undefined` where `string` is wanted needs a check, whatever made it so. */
const lacksNullCheck = ({ given, wanted }: Clash): boolean =>
  unionMembers(given).some(isNullish) && withoutNullish(given) === withoutNullish(wanted);

function blamedBy(
  { code, message }: CompilerError,
  node: Node,
  clashes: Clash[],
  { checker }: Project,
): string[] {
  if (SLIPS.includes(code)) return [];
  if (UNTYPED_PARAMETER.includes(code)) return ['any'];
  if (POSSIBLY_NULLISH.includes(code))
    return ['null', 'undefined'].filter((each) => message.includes(`'${each}'`));
  if (UNUSABLE.includes(code))
    return [checker.print(checker.typeAt(is(node, 'SpreadAssignment') ? node.expression : node))];
  if (TOO_FEW_ARGUMENTS.includes(code)) return /got 0|1 argument\./.test(message) ? ['unknown'] : [];
  const unchecked = clashes.find(lacksNullCheck);
  if (unchecked && withoutNullish(unchecked.given) !== '')
    return unionMembers(unchecked.given).filter(isNullish);
  const named = typesIn(message).flat();
  // The compiler does not look through an alias such as `Setter<null>` for the part that refused the value.
  const refusing = clashes.flatMap(
    ({ wanted }) => /^\w+<(null|undefined|never|never\[\])>$/.exec(wanted)?.[1] ?? [],
  );
  const indexed = is(node, 'ElementAccessExpression') ? [checker.print(checker.typeAt(node.expression))] : [];
  return [
    ...named,
    ...refusing,
    ...indexed,
    ...clashes.flatMap(({ given, wanted }) => [given, wanted]),
  ].flatMap((each) => [each, ...(withoutNullish(each) === '' ? unionMembers(each) : [withoutNullish(each)])]);
}

export function symptomOf(error: CompilerError, project: Project): Symptom | undefined {
  const file = error.file === '' ? undefined : project.sourceFile(error.file);
  if (!file) return undefined;
  const node = nodeAt(file, error.start, error.end);
  const clashes = clashesIn(error.message);
  return { error, node, clashes, blamed: unique(blamedBy(error, node, clashes, project)) };
}
