// Takes each error through the steps: its origins, the causes that fit them, and the proof that a cause needs.
import type { Proposal } from './fixes/edits.js';
import { blames, proofFor, type Cause, type Diagnosis, type Suspect } from './causes/cause.js';
import { causes } from './causes/index.js';
import { callAt, type Call } from './facts/call.js';
import { NO_PARAMETER } from './facts/type-parameter.js';
import { Search } from './fixes/search.js';
import { Trials, type Fix } from './fixes/trials.js';
import { symptomOf } from './origin/symptom.js';
import { unique } from './origin/type-text.js';
import { originsOf } from './origin/walk.js';
import type { CompilerError } from './project/compiler.js';
import { fileOf, type CallNode } from './project/syntax.js';
import type { Workspace } from './project/workspace.js';

export interface Theory {
  suspect: Suspect;
  cause: Cause;
  diagnosis: Diagnosis;
}

export interface Finding extends Theory {
  errors: CompilerError[];
  fix: Fix | undefined;
  /** The search for a fix was cut short. */
  reachedLimit: boolean;
}

/** First those whose type the error names, then the other proved ones, those that need a fix, and the nameless. */
const rankOf = ({ cause, diagnosis: { proof }, suspect: { symptom, parameter } }: Theory): number =>
  cause.id === null
    ? 3
    : proof === 'fix'
      ? 2
      : Number(
          proof === 'probe' &&
            (!blames(symptom, parameter.inferred) ||
              (parameter.fellBack && parameter.inferred.includes('<'))),
        );

export class Investigation {
  /** The errors that have no finding because a limit was reached. */
  readonly cutShort = new Set<CompilerError>();
  /** The errors whose analysis threw, with what it threw. */
  readonly failed = new Map<CompilerError, unknown>();
  private readonly calls = new Map<CallNode, Call | undefined>();
  private readonly theories = new Map<CompilerError, Theory[]>();

  constructor(readonly workspace: Workspace) {}

  callAt(node: CallNode): Call | undefined {
    const { workspace, calls } = this;
    if (!calls.has(node))
      calls.set(
        node,
        callAt(node, () => workspace.errorsIn([fileOf(node)]), workspace.project.checker),
      );
    return calls.get(node);
  }

  private guarded<Result>(error: CompilerError, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (thrown) {
      this.failed.set(error, thrown);
      return undefined;
    }
  }

  /** By rank, and within a rank the nearest to the error first. A type that is handed on is traced to its start. */
  theoriesOf(error: CompilerError): Theory[] {
    const { project } = this.workspace;
    const collect = (): Theory[] => {
      const symptom = symptomOf(error, project);
      if (!symptom) return [];
      const origins = originsOf(symptom.node, project.checker);
      if (origins.reachedLimit) this.cutShort.add(error);
      const all = origins.calls.flatMap((node) => {
        const call = this.callAt(node);
        if (!call || call.isPassedToUnknownName) return [];
        return causes.flatMap((cause) =>
          (cause.blamesNoParameter ? [NO_PARAMETER] : call.parameters).flatMap((parameter) => {
            const suspect = { call, parameter, symptom, checker: project.checker };
            const diagnosis = cause.test(suspect);
            return diagnosis
              ? [{ suspect, cause, diagnosis: { ...diagnosis, proof: proofFor(diagnosis, symptom) } }]
              : [];
          }),
        );
      });
      const handedOn = all.filter(({ cause }) => cause.mayBeHandedOn).reverse();
      const own = all.filter(({ cause }) => !cause.mayBeHandedOn);
      return [...own, ...handedOn].sort((a, b) => rankOf(a) - rankOf(b));
    };
    if (!this.theories.has(error)) this.theories.set(error, this.guarded(error, collect) ?? []);
    return this.theories.get(error)!;
  }

  /** The call of the best theory. */
  originOf = (error: CompilerError): Call | undefined => this.theoriesOf(error)[0]?.suspect.call;

  /** The first that mends every error whose best theory is this call, or else the first that mends any. */
  private bestFix(
    proposals: Iterable<Proposal>,
    [lead, ...related]: CompilerError[],
    trials: Trials,
  ): Fix | undefined {
    const origin = lead && this.originOf(lead);
    let partial: Fix | undefined;
    for (const proposal of proposals) {
      const fix = trials.confirm(proposal);
      if (fix && related.every((each) => fix.cleared.includes(each) || this.originOf(each) !== origin))
        return fix;
      partial ??= fix;
    }
    return partial;
  }

  /** The first theory with a confirmed fix. Failing that, the first that is proved without one. */
  private findingFor(error: CompilerError, open: CompilerError[]): Finding | undefined {
    const trials = new Trials(this.workspace, error);
    const theories = this.theoriesOf(error);
    let unfixed: Finding | undefined;
    for (const theory of theories) {
      const { suspect, diagnosis } = theory;
      // Once a call is proved to be at fault, a fix at another would only work round it.
      if (unfixed && (unfixed.suspect.call !== suspect.call || unfixed.diagnosis.proof === 'facts')) continue;
      const related = open.filter(
        (each) =>
          each === error ||
          this.theoriesOf(each).some((other) => other.suspect.call === suspect.call && rankOf(other) === 0),
      );
      const search = new Search(suspect, trials, related);
      if (diagnosis.proof === 'probe' && !search.decides(error)) continue;
      const fix = this.bestFix(diagnosis.fixes?.(search) ?? search.written(), related, trials);
      if (fix)
        return {
          ...theory,
          errors: open.filter((each) => fix.cleared.includes(each)),
          fix,
          reachedLimit: false,
        };
      if (diagnosis.proof === 'fix') continue;
      // A probe checks only the files of the call and of the first error.
      const isShared = (each: CompilerError): boolean =>
        diagnosis.proof === 'probe' && each.file === error.file
          ? search.decides(each)
          : each === error || diagnosis.proof === 'facts' || this.originOf(each) === suspect.call;
      unfixed ??= { ...theory, errors: related.filter(isShared), fix: undefined, reachedLimit: false };
    }
    if (trials.reachedLimit) this.cutShort.add(error);
    return unfixed && { ...unfixed, reachedLimit: trials.reachedLimit };
  }

  /** One step for each error, so that the caller can show progress, and print a finding as soon as it is ready. */
  *explain(errors: CompilerError[], leads: CompilerError[] = errors): Iterable<Finding | undefined> {
    const explained = new Set<CompilerError>();
    for (const error of leads) {
      const open = (): CompilerError[] => unique([error, ...errors]).filter((each) => !explained.has(each));
      const isWorthIt = !explained.has(error) && this.theoriesOf(error).length > 0;
      const finding = isWorthIt ? this.guarded(error, () => this.findingFor(error, open())) : undefined;
      for (const each of finding?.errors ?? []) {
        explained.add(each);
        this.cutShort.delete(each);
        this.failed.delete(each);
      }
      yield finding;
    }
  }
}
