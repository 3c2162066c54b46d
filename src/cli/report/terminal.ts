// A finding as a person reads it.
import type { CompilerError } from '../project/compiler.js';
import type { Decision } from '../decisions.js';
import type { Call } from '../facts/call.js';
import type { Finding } from '../findings.js';
import { ownSignature } from '../fixes/rewrites.js';
import { TRIAL_LIMIT } from '../fixes/trials.js';
import { NO_OVERLOAD_FITS } from '../origin/symptom.js';
import { unique } from '../origin/type-text.js';
import { shown } from '../project/paths.js';
import { fileOf, type Node } from '../project/syntax.js';
import type { Workspace } from '../project/workspace.js';
import { diff, excerpt, type Mark } from './excerpt.js';
import { calleeJson } from './json.js';
import { showPlace } from './places.js';
import { counted, printable, shortSentence, shortType, wrapped, type Style } from './text.js';

const ERRORS_SHOWN = 3;

const paragraph = (text: string, { width }: Style, indent = '  '): string[] =>
  wrapped(printable(text), width - indent.length).map((line) => indent + line);

const lowered = (sentence: string): string => sentence.replace(/^./, (first) => first.toLowerCase());

/** "No overload matches this call" says nothing by itself, and its last line does. */
function gistOf({ code, message }: CompilerError): string {
  const lines = message.split('\n');
  return code === NO_OVERLOAD_FITS ? `${lines[0]} ${lines.at(-1)}` : lines[0]!;
}

function heading(call: Call, statement: string, cause: string | undefined, { paint }: Style): string {
  const { callee, ...place } = calleeJson(call);
  const sentence = printable(`${shortType(callee.replace(/\s+/g, ' '))} ${statement}`);
  return `${paint('cyan', printable(showPlace(place)))}  ${paint('bold', sentence)}${cause ? paint('dim', `  (${cause})`) : ''}`;
}

function remedy(
  { fix, cause, suspect, reachedLimit }: Finding,
  { textOf }: Workspace,
  style: Style,
): string[] {
  const { adviceToAuthor = '' } = cause;
  // Beside a fix that compiles, only an export of ours is worth another line.
  const isWorthSaying = fix ? adviceToAuthor.includes('inferkit') : adviceToAuthor !== '';
  const toAuthor =
    isWorthSaying && ownSignature(suspect.call)
      ? paragraph(`To mend it in the signature, which is yours: ${lowered(adviceToAuthor)}`, style)
      : [];
  if (!fix) {
    const limit = reachedLimit ? ` within the limit of ${TRIAL_LIMIT} edits` : '';
    return [
      ...paragraph(`No fix was confirmed${limit}. Advice: ${lowered(cause.advice)}`, style),
      ...toAuthor,
    ];
  }
  const diffs = unique(fix.edits.map(({ file }) => file)).flatMap((file) => [
    ...(file === fileOf(suspect.call.node) ? [] : [`  ${printable(shown(file))}`]),
    ...diff(
      textOf(file),
      fix.edits.filter((edit) => edit.file === file),
      style,
    ),
  ]);
  return [
    `  ${printable(fix.title)}. This compiles:`,
    ...diffs,
    ...(toAuthor.length > 0 ? ['', ...toAuthor] : []),
  ];
}

export function findingText(finding: Finding, workspace: Workspace, style: Style): string {
  const { suspect, cause, diagnosis, errors } = finding;
  const { call, parameter, symptom } = suspect;
  const { at, reason } = diagnosis;
  const markOf = (node: Node, label: string): Mark => ({
    file: fileOf(node),
    text: node.getSourceFile().text,
    start: node.getStart(),
    end: node.end,
    label,
    colour: 'cyan',
  });
  const different = errors
    .filter((error, index) => errors.findIndex((each) => gistOf(each) === gistOf(error)) === index)
    .slice(0, ERRORS_SHOWN);
  const marks: Mark[] = [
    markOf(call.name, ''),
    markOf(at, shortSentence(reason, symptom.blamed)),
    ...different.map((error): Mark => {
      const label = `error TS${error.code}: ${shortSentence(gistOf(error), symptom.blamed)}`;
      return { ...error, text: workspace.textOf(error.file), label, colour: 'red' };
    }),
  ];
  const more = errors.length - different.length;
  const statement = cause.blamesNoParameter
    ? 'gave its callback no parameter types'
    : `inferred ${parameter.name} as ${shortType(parameter.inferred, symptom.blamed)}`;
  return [
    heading(call, statement, cause.id ?? undefined, style),
    '',
    ...excerpt(marks, shown(fileOf(call.node)), style),
    ...(more > 0 ? [`  and ${counted(more, 'more error')} from this call`] : []),
    '',
    ...remedy(finding, workspace, style),
    ...(cause.id ? ['', style.paint('dim', `  More: npx inferkit cause ${cause.id}`)] : []),
    '\n',
  ].join('\n');
}

export function callText(call: Call, decisions: Decision[], style: Style): string {
  const lines = decisions.flatMap(({ parameter: { name, inferred }, reason, cause }) => [
    `  ${style.paint('bold', printable(`${name} is ${shortType(inferred)}`))}${cause ? style.paint('dim', `  (${cause})`) : ''}`,
    ...paragraph(`${shortSentence(reason).replace(/^./, (first) => first.toUpperCase())}.`, style, '    '),
  ]);
  return [
    heading(call, `has ${counted(decisions.length, 'type parameter')}`, undefined, style),
    '',
    ...lines,
    '\n',
  ].join('\n');
}

export function summary(explained: number, others: number): string {
  const total = explained + others;
  if (total === 0) return 'No type errors.';
  if (explained === 0)
    return `Inference is not the cause of ${total === 1 ? 'the 1 error' : `any of the ${total} errors`}, as far as this command can tell. tsc shows ${total === 1 ? 'it' : 'them'}.`;
  return `${explained} of ${counted(total, 'error')} ${explained === 1 ? 'comes' : 'come'} from inference.${others > 0 ? ` tsc shows the other ${others}.` : ''}`;
}
