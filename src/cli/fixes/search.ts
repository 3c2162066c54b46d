// What a cause can ask the compiler about one type parameter of a call.
import { MISSING_MEMBER, UNMET_CONSTRAINT, UNTYPED_PARAMETER } from '../origin/symptom.js';
import type { Suspect } from '../causes/cause.js';
import type { TypeParameter } from '../facts/type-parameter.js';
import { clashesIn, metBy, unionMembers, unique } from '../origin/type-text.js';
import { isJavaScript, type CompilerError } from '../project/compiler.js';
import { fileOf } from '../project/syntax.js';
import type { Edit, Proposal } from './edits.js';
import { namesake, recordFor, typeWithMembers } from './guesses.js';
import { filled, fillingsFor, markersIn, outlinesOf, type Hole, type Outline } from './holes.js';
import { probe, probeCall, type Probed } from './probe.js';
import { settling } from './settling.js';
import type { Trials } from './trials.js';
import { writing } from './type-arguments.js';

/** `{} | User` has no members to read, where `Partial<User>` takes the same values and has them all. */
function withOptionalMembers(type: string): string {
  const others = unionMembers(type).filter((each) => each !== '{}');
  return others.length === 1 && others[0] !== type ? `Partial<${others[0]}>` : type;
}

export class Search {
  private readonly outlines: Outline[];
  private readonly own: Hole[];
  private outcome: Probed | undefined;

  constructor(
    private readonly suspect: Suspect,
    private readonly trials: Trials,
    /** The errors that may have the same origin. */
    private readonly related: CompilerError[],
  ) {
    this.outlines = outlinesOf(suspect.call, suspect.parameter, suspect.symptom.blamed);
    this.own = this.outlines.find(({ parameter }) => parameter === suspect.parameter)?.holes ?? [];
  }

  /** The errors that come of edits that name markers. */
  probe = (edits: Edit[]): CompilerError[] =>
    probe(this.trials, this.suspect.call.node, edits, this.suspect.checker)?.added ?? [];

  private probed = (): Probed | undefined =>
    (this.outcome ??= probeCall(this.trials, this.suspect, this.outlines));

  /** The place of the result hands it an `unknown`, as a stream of unknown values does to an operator. */
  private isHandedUnknown({ added }: Probed): boolean {
    const { parameter, checker } = this.suspect;
    return (
      parameter.expected.some(({ type }) => checker.is(type, 'Unknown')) &&
      added
        .flatMap(({ message }) => clashesIn(message))
        .some(({ given, wanted }) => given === 'unknown' && this.own.some(({ marker }) => marker === wanted))
    );
  }

  /** Whether the error is about this type parameter. In JavaScript, the facts have to be enough. */
  decides(error: CompilerError): boolean {
    const probed = this.probed();
    if (!probed) return isJavaScript(fileOf(this.suspect.call.node));
    const [line, lineEnd] = this.trials.lineOf(error);
    const isCleared = probed.cleared.includes(error);
    // An untyped parameter stays untyped, but its callback is now passed to a member that the marker lacks.
    const isUntyped = UNTYPED_PARAMETER.includes(error.code);
    if ((!isCleared && !isUntyped) || this.isHandedUnknown(probed)) return false;
    const here = probed.added.filter(
      ({ file, start, code }) =>
        file === error.file &&
        line <= start &&
        start <= lineEnd &&
        (isUntyped ? code === MISSING_MEMBER : code !== UNMET_CONSTRAINT),
    );
    const clashes = here.flatMap(({ message }) => clashesIn(message));
    const isAtFault = ({ marker, was }: Hole): boolean => {
      const met = metBy(marker, clashes);
      return met.length > 0
        ? met.some((type) => type !== was)
        : here.some(({ message }) => markersIn(message.split('\n').at(-1)!).includes(marker));
    };
    if (this.own.some(isAtFault)) return true;
    // An `any` beside it may be what cleared the error, so then only a type that an argument gave is believed.
    return (
      isCleared &&
      !(probed.isBlurred && this.suspect.parameter.fellBack) &&
      !this.outlines.some(({ holes }) => holes.some(isAtFault))
    );
  }

  isUnusedInCall(): boolean {
    const { node } = this.suspect.call;
    return (
      this.probed()?.added.every(
        ({ file, start }) => file !== fileOf(node) || start <= node.getStart() || start >= node.end,
      ) ?? false
    );
  }

  private *each(fillings: (hole: Hole, outline: Outline) => string[], count: number): Iterable<Proposal> {
    const found = new Map(
      this.outlines.flatMap((outline) =>
        outline.holes.map((hole) => [hole, unique(fillings(hole, outline))]),
      ),
    );
    const most = Math.max(0, ...this.own.map((hole) => found.get(hole)!.length));
    for (let nth = 0; nth < Math.min(most, count); nth++) {
      const types = this.outlines.map((outline): [TypeParameter, string] => [
        outline.parameter,
        filled(outline, (hole) => found.get(hole)!, nth),
      ]);
      const changed = types.filter(([{ inferred }, type]) => type !== inferred);
      if (changed.length > 0) yield* settling(this.suspect.call, new Map(changed), this.suspect.checker);
    }
  }

  /** The types that the call itself offers for a hole. */
  private offered(hole: Hole, { parameter, text }: Outline): string[] {
    const { call, checker, symptom } = this.suspect;
    const { expected, inConstraints, candidates, sources } = parameter;
    const offers =
      text === hole.marker
        ? [...expected, ...inConstraints, ...candidates, ...sources.filter(({ role }) => role === 'hidden')]
        : [];
    const types = offers.flatMap(({ type }) =>
      type && !checker.is(type, 'Any') ? [checker.print(checker.widened(type))] : [],
    );
    return [...(hole.was === '{}' ? recordFor(symptom.node, call, checker) : []), ...types].filter(
      (type) => type !== hole.was && type !== 'unknown',
    );
  }

  /** Type arguments that the call, its error and the rest of the code suggest. */
  *written(): Iterable<Proposal> {
    const { call, checker, symptom } = this.suspect;
    const errors = this.probed()?.added ?? [];
    const isAlone = (hole: Hole): boolean =>
      this.outlines.flatMap(({ holes }) => holes).filter(({ was }) => was === hole.was).length === 1;
    yield* this.each((hole, outline) => {
      const missing = new RegExp(`^Property '(.+?)' does not exist on type '${hole.marker}'`);
      const members = unique(errors.flatMap(({ message }) => missing.exec(message)?.[1] ?? []));
      const offered = this.offered(hole, outline);
      const found = [
        ...offered.slice(0, 1),
        ...(isAlone(hole) ? fillingsFor(hole.was, [symptom.error]).slice(0, 1) : []),
        ...fillingsFor(hole.marker, errors),
        ...(isAlone(hole) ? fillingsFor(hole.was, this.related).slice(0, 1) : []),
        ...typeWithMembers(members, call, checker),
        ...offered,
        ...symptom.clashes.flatMap(({ wanted }) => namesake(wanted, call, checker)),
      ]
        .filter((type) => type !== hole.was)
        .map((type) => (hole.was === '{}' ? withOptionalMembers(type) : type));
      const own = outline.text === hole.marker ? namesake(outline.parameter.name, call, checker) : [];
      return own.some((name) => found.includes(name))
        ? [...own, ...found]
        : [...unique(found).slice(0, 4), ...own];
    }, 5);
    const handedOn = call.parameters.flatMap(({ name, isWritten }) =>
      isWritten ? [] : namesake(name, call, checker),
    );
    if (this.suspect.parameter.fellBack && handedOn.length === call.parameters.length)
      yield* writing(call, handedOn, checker);
  }
}
