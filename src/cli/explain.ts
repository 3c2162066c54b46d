// `inferkit explain`: opens the projects, and reports on them as a series of events.
import { dirname } from 'node:path';
import { decisionOn, type Decision } from './decisions.js';
import type { Call } from './facts/call.js';
import { Investigation, type Finding } from './findings.js';
import { TRIAL_LIMIT } from './fixes/trials.js';
import { unique } from './origin/type-text.js';
import { WALK_LIMIT } from './origin/walk.js';
import type { Compiler, CompilerError, Config } from './project/compiler.js';
import { configHolding, configPaths, wholeProject } from './project/configs.js';
import { loadCompiler } from './project/load.js';
import { shown } from './project/paths.js';
import { calleeOf, descendantsOf, isCall, nameOf, type Node } from './project/syntax.js';
import { Workspace } from './project/workspace.js';
import { Refusal } from './refusal.js';
import { placeOf, showPlace } from './report/places.js';
import { counted } from './report/text.js';
import { targetOf, type Target } from './targets.js';

export interface Request {
  targets: string[];
  project?: string;
  typescript?: string;
}

export type Event =
  | { kind: 'progress'; text: string }
  | { kind: 'finding'; finding: Finding; workspace: Workspace }
  | { kind: 'call'; call: Call; decisions: Decision[] }
  | { kind: 'note'; text: string }
  | { kind: 'end'; typescript: string; explained: number; others: number };

const keyOf = ({ file, start, code }: CompilerError): string => `${file}:${start}:${code}`;

const placeIn = ({ textOf }: Workspace, { file, start }: CompilerError): string =>
  showPlace(placeOf(file, textOf(file), start));

function assertReadable(workspace: Workspace, { path }: Config, files: string[] | undefined): void {
  const outside = files?.find((file) => !workspace.project.sourceFile(file));
  if (outside)
    throw new Refusal(
      `${shown(outside)} is not in the project of ${shown(path)}: add it to "include" there, or pass its own tsconfig with --project.`,
    );
  const [error] = workspace.project.syntaxErrors(files);
  if (!error) return;
  throw new Refusal(
    `${placeIn(workspace, error)} has a syntax error (TS${error.code}: ${error.message.replace(/\.$/, '')}): mend it first, since types are checked only after that.`,
  );
}

/** The errors on a line, and the generic calls whose names are there. A column chooses the nearest of them. */
function atPlace(
  { file, line, column }: Target,
  investigation: Investigation,
): { errors: CompilerError[]; calls: Call[] } {
  const { workspace } = investigation;
  const errors = workspace.errorsIn([file]);
  const source = workspace.project.sourceFile(file)!;
  if (line === undefined) return { errors, calls: [] };
  const [from = 0, to = source.text.length + 1] = source.getLineStarts().slice(line - 1, line + 1);
  const covers = (start: number, end: number): boolean =>
    column !== undefined && start <= from + column - 1 && from + column - 1 < end;
  const narrowed = <Item>(items: Item[], isCovered: (item: Item) => boolean): Item[] =>
    items.some(isCovered) ? items.filter(isCovered) : items;

  const onLine = descendantsOf(source, ({ pos, end }) => pos < to && from < end).filter(isCall);
  const nameAt = (node: Node): number => (isCall(node) ? nameOf(calleeOf(node)).getStart() : 0);
  const named = onLine
    .filter((node) => from <= nameAt(node) && nameAt(node) < to)
    .sort((a, b) => nameAt(a) - nameAt(b));
  const generic = (nodes: typeof onLine): Call[] =>
    nodes
      .flatMap((node) => investigation.callAt(node) ?? [])
      .filter(({ parameters }) => parameters.length > 0);
  // A line inside a long call stands for that call.
  const calls = narrowed(generic(named).length > 0 ? generic(named) : generic(onLine).slice(-1), ({ name }) =>
    covers(name.getStart(), name.end),
  );
  const own = narrowed(
    errors.filter(({ start }) => from <= start && start < to),
    ({ start, end }) => covers(start, end),
  );
  const caused = errors.filter(
    (error) => own.length === 0 && calls.includes(investigation.originOf(error) as Call),
  );
  return { errors: [...own, ...caused], calls: own.length > 0 ? [] : calls };
}

function* notesOn({ cutShort, failed, workspace }: Investigation, leads: CompilerError[]): Iterable<Event> {
  const cut = leads.filter((error) => cutShort.has(error));
  const limits = `${WALK_LIMIT} steps back or ${TRIAL_LIMIT} edits`;
  if (cut[0])
    yield {
      kind: 'note',
      text: `The search reached its limit of ${limits} for ${counted(cut.length, 'error')}, first at ${placeIn(workspace, cut[0])}.`,
    };
  for (const error of leads.filter((each) => failed.has(each))) {
    yield {
      kind: 'note',
      text: `The error at ${placeIn(workspace, error)} could not be analysed (${String(failed.get(error)).split('\n')[0]}).`,
    };
  }
}

/** `seen` has the errors of earlier projects, which may share files with this one, and whether each has a finding. */
function* explainProject(
  compiler: Compiler,
  config: Config,
  targets: Target[],
  seen: Map<string, boolean>,
): Iterable<Event> {
  yield { kind: 'progress', text: `Checking ${shown(config.path)} with TypeScript ${compiler.version}` };
  const workspace = new Workspace(compiler.open(config));
  const files = targets.length > 0 ? unique(targets.map(({ file }) => file)) : undefined;
  assertReadable(workspace, config, files);
  const investigation = new Investigation(workspace);
  const errors = (files ? workspace.errorsIn(files) : workspace.allErrors()).filter(
    (error) => !seen.has(keyOf(error)),
  );
  const places = targets.map((target) => ({ target, ...atPlace(target, investigation) }));
  const leads = files ? unique(places.flatMap((place) => place.errors)) : errors;
  leads.forEach((error) => seen.set(keyOf(error), false));

  let done = 0;
  const blamed: Call[] = [];
  for (const finding of investigation.explain(errors, leads)) {
    if (finding) {
      finding.errors.forEach((error) => seen.set(keyOf(error), true));
      blamed.push(finding.suspect.call);
      yield { kind: 'finding', finding, workspace };
    }
    yield { kind: 'progress', text: `Looked into ${++done} of ${counted(leads.length, 'error')}` };
  }
  for (const { target, calls, errors } of places) {
    for (const call of calls.filter((each) => !blamed.includes(each))) {
      yield {
        kind: 'call',
        call,
        decisions: call.parameters.map((each) => decisionOn(call, each, workspace.project.checker)),
      };
    }
    const isEmpty = target.line !== undefined && calls.length + errors.length === 0;
    if (isEmpty)
      yield { kind: 'note', text: `${shown(target.file)}:${target.line} has no error and no generic call.` };
  }
  yield* notesOn(investigation, leads);
}

export async function* explain(request: Request): AsyncIterable<Event> {
  const targets = request.targets.map(targetOf);
  const [nearest] = configPaths(request.project, targets[0]?.file);
  const compiler = await loadCompiler(dirname(nearest), request.typescript);
  try {
    const homes = targets.map(({ file }) =>
      configHolding(compiler, configPaths(request.project, file), file),
    );
    const configs =
      targets.length > 0 ? homes.flatMap((config) => config ?? []) : wholeProject(compiler, nearest);
    if (configs.length < Math.max(targets.length, 1))
      throw new Refusal(
        `${shown(nearest)} holds no files: add "include" to it, or pass another with --project.`,
      );
    const seen = new Map<string, boolean>();
    for (const config of new Map(configs.map((each) => [each.path, each])).values()) {
      yield* explainProject(
        compiler,
        config,
        targets.filter((_, index) => homes[index]?.path === config.path),
        seen,
      );
    }
    const explained = [...seen.values()].filter(Boolean).length;
    yield { kind: 'end', typescript: compiler.version, explained, others: seen.size - explained };
  } finally {
    compiler.close();
  }
}
