// Makes edits in memory, and has the compiler check them.
import { NO_OVERLOAD_FITS } from '../origin/symptom.js';
import { unique } from '../origin/type-text.js';
import { isInstalled, type CompilerError, type Version } from '../project/compiler.js';
import type { Workspace } from '../project/workspace.js';
import { applied, positionBefore, type Edit, type Proposal } from './edits.js';
import { importsFor } from './imports.js';

/** The most edits that are checked for one error. */
export const TRIAL_LIMIT = 12;

export interface Outcome {
  /** The errors that are gone, or that now say something else. */
  cleared: CompilerError[];
  /** At their positions before the edits. */
  added: CompilerError[];
}

export interface Fix extends Proposal {
  cleared: CompilerError[];
}

/** No overload fits, or a value cannot be called or constructed: only the later lines name the types. */
const TYPES_COME_LATER: number[] = [NO_OVERLOAD_FITS, 2349, 2351];

/** Two runs of a compiler may print a union in different orders, and elaborate different members of it. */
function identityOf({ file, start, code, message }: CompilerError): string {
  const gist = TYPES_COME_LATER.includes(code) ? message : message.replace(/\n[^]*/, '');
  return [file, start, code, ...(gist.match(/\w+/g) ?? []).sort()].join(' ');
}

const silencersIn = (text: string): number =>
  text.match(/\bany\b(?!\??:)|\bas (?!const\b)|@ts-/g)?.length ?? 0;

export class Trials {
  reachedLimit = false;
  private readonly tried = new Map<string, Outcome | undefined>();

  constructor(
    private readonly workspace: Workspace,
    private readonly error: CompilerError,
  ) {}

  private compare(changed: Version, files: string[], edits: Edit[]): Outcome {
    const before = this.workspace.errorsIn(files);
    const after = changed.typeErrors(files).map((error) => ({
      ...error,
      start: positionBefore(
        error.start,
        edits.filter(({ file }) => file === error.file),
      ),
    }));
    const [old, current] = [new Set(before.map(identityOf)), new Set(after.map(identityOf))];
    return {
      cleared: before.filter((each) => !current.has(identityOf(each))),
      added: after.filter((each) => !old.has(identityOf(each))),
    };
  }

  /** The range of the lines that an error is on. */
  lineOf({ file, start, end }: CompilerError): [number, number] {
    const text = this.workspace.textOf(file);
    return [text.lastIndexOf('\n', start) + 1, end + text.slice(end).search(/\n|$/)];
  }

  private mends = ({ cleared, added }: Outcome): boolean =>
    added.length === 0 && cleared.includes(this.error);

  /** Checks the edited files and that of the error. If that mends it, also those that the change can reach. */
  run(edits: Edit[], isFix = false): Outcome | undefined {
    const key = JSON.stringify(edits);
    if (this.tried.has(key)) return this.tried.get(key);
    this.reachedLimit ||= this.tried.size >= TRIAL_LIMIT;
    if (this.reachedLimit) return undefined;
    const { workspace } = this;
    const edited = unique(edits.map(({ file }) => file));
    const texts = edited.map((file): [string, string] => [
      file,
      applied(
        workspace.textOf(file),
        edits.filter((edit) => edit.file === file),
      ),
    ]);
    const outcome = workspace.project.withTexts(new Map(texts), (changed) => {
      if (changed.syntaxErrors(edited).length > 0) return undefined;
      const nearby = unique([...edited, this.error.file]);
      const near = this.compare(changed, nearby, edits);
      if (!isFix || !this.mends(near)) return near;
      const exposed = edited.filter((file) => {
        const before = workspace.declarationsOf(file);
        return before === undefined || before !== changed.declarationsOf(file);
      });
      const further = unique(exposed.flatMap((file) => workspace.dependentsOf(file))).filter(
        (file) => !nearby.includes(file),
      );
      if (further.length === 0) return near;
      const { cleared, added } = this.compare(changed, further, edits);
      return { cleared: [...near.cleared, ...cleared], added };
    });
    this.tried.set(key, outcome);
    return outcome;
  }

  confirm({ title, edits }: Proposal): Fix | undefined {
    const removed = edits
      .map(({ file, start, end }) => this.workspace.textOf(file).slice(start, end))
      .join(' ');
    const silences = silencersIn(edits.map(({ text }) => text).join(' ')) > silencersIn(removed);
    if (silences || edits.some(({ file }) => isInstalled(file))) return undefined;
    const outcome = this.run(edits, true);
    if (!outcome) return undefined;
    if (this.mends(outcome)) return { title, edits, cleared: outcome.cleared };
    const imports = importsFor(outcome.added, this.workspace.project);
    const imported = imports.length > 0 ? this.run([...imports, ...edits], true) : undefined;
    return imported && this.mends(imported)
      ? { title, edits: [...imports, ...edits], cleared: imported.cleared }
      : undefined;
  }
}
