// A hole is a doubtful part of a type argument. With a marker in it, which is a type that nothing fits, the
// compiler's errors say what the code puts into that part and what it asks of it.
import type { Call } from '../facts/call.js';
import type { TypeParameter } from '../facts/type-parameter.js';
import { TOO_FEW_ARGUMENTS, UNMET_CONSTRAINT } from '../origin/symptom.js';
import {
  asWord,
  clashesIn,
  EMPTY,
  grouped,
  hasEmptyPart,
  isNullish,
  mentions,
  primitiveOf,
  unionMembers,
  unionOf,
  unique,
  withoutNullish,
} from '../origin/type-text.js';
import type { CompilerError } from '../project/compiler.js';

export interface Hole {
  marker: string;
  was: string;
}

/** A type argument with markers in its holes. */
export interface Outline {
  parameter: TypeParameter;
  text: string;
  holes: Hole[];
}

export const markerOf = (number: number): string => `Hole${number}_`;
export const markersIn = (text: string): string[] => text.match(/\bHole\d+_/g) ?? [];

/** Of the parameter at fault, and of the others that had nothing to go by and may share the blame. */
export function outlinesOf(call: Call, atFault: TypeParameter, blamed: string[]): Outline[] {
  const sharesBlame = ({ isWritten, fellBack, inferred, candidates }: TypeParameter): boolean =>
    !isWritten &&
    (inferred === 'unknown' || (fellBack && candidates.length === 0 && blamed.includes(inferred)));
  let count = 0;
  return call.parameters
    .filter((each) => each === atFault || sharesBlame(each))
    .map((parameter) => {
      const { inferred, fellBack } = parameter;
      const part = blamed.filter((each) => mentions(inferred, each)).sort((a, b) => a.length - b.length)[0];
      const doubtful = fellBack ? /^[^]*$/ : hasEmptyPart(inferred) ? EMPTY : asWord(part ?? inferred);
      const holes: Hole[] = [];
      const text = inferred.replace(doubtful, (was) => {
        const marker = markerOf(count++);
        holes.push({ marker, was });
        return isNullish(was) && !fellBack ? `${marker} | ${was}` : marker;
      });
      return { parameter, text, holes };
    });
}

const withoutMarkers = (type: string, also: string[] = []): string =>
  unionOf(unionMembers(type).filter((each) => markersIn(each).length === 0 && !also.includes(each)));

/** What one error says was put into a hole. The rest of its message only takes that type apart. */
function putInto(marker: string, message: string): string[] {
  const clashes = clashesIn(message);
  const direct = clashes.find(({ wanted }) => unionMembers(wanted).includes(marker));
  // The compiler does not always look through an alias, as in `Setter<Hole>`.
  const aliased = clashes.find(
    ({ given, wanted }) =>
      /^\w+</.test(wanted) && markersIn(wanted).includes(marker) && !given.includes('=>'),
  );
  const { given = '', wanted = '' } = direct ?? aliased ?? {};
  return unionMembers(
    withoutMarkers(
      /Promise/.test(wanted) ? given.replace(/^Promise<(.*)>$/, '$1') : given,
      unionMembers(wanted),
    ),
  );
}

/** What may fill a hole: each type that is asked of it, then the union of what is put into it. */
export function fillingsFor(marker: string, errors: CompilerError[]): string[] {
  const messages = errors.filter(({ code }) => code !== UNMET_CONSTRAINT).map(({ message }) => message);
  // Where `Hole | null` is asked to be `number | null`, the hole need not bring the `null`.
  const asked = messages
    .flatMap(clashesIn)
    .filter(({ given }) => withoutNullish(given) === marker)
    .map(({ given, wanted }) => withoutMarkers(wanted, unionMembers(given)));
  const put = messages.flatMap((message) => putInto(marker, message));
  const nothing = errors.some(({ code }) => TOO_FEW_ARGUMENTS.includes(code)) ? ['void'] : [];
  const joined = [unionOf([...put.map(primitiveOf), ...nothing]), unionOf(put)];
  // Of several types that are asked for, a short name is more likely the author's than a union of what fits.
  const ranked = unique(asked).sort((a, b) => unionMembers(a).length - unionMembers(b).length);
  return unique([...ranked.slice(0, 2), ...joined, ...ranked.slice(2)]).filter(
    (each) => !['', 'symbol', 'unknown'].includes(each),
  );
}

/** The outline with each hole's nth filling, or its last. A hole with none is left as it was. */
export function filled({ text, holes }: Outline, fillings: (hole: Hole) => string[], nth: number): string {
  return holes.reduce((type, hole) => {
    const all = fillings(hole);
    const chosen = all[nth] ?? all.at(-1) ?? hole.was;
    const kept = `${hole.marker} | ${hole.was}`;
    const [place, whole] = type.includes(kept) ? [kept, unionOf([chosen, hole.was])] : [hole.marker, chosen];
    return type.replace(`${place}[]`, () => `${grouped(whole)}[]`).replace(place, () => whole);
  }, text);
}
