// The objects that `--json` prints. docs/reference/explain.md describes each field.
import type { Decision } from '../decisions.js';
import type { Call } from '../facts/call.js';
import type { Finding } from '../findings.js';
import { shown } from '../project/paths.js';
import { fileOf } from '../project/syntax.js';
import type { Workspace } from '../project/workspace.js';
import { droppedFrom, placeOf, type Place } from './places.js';
import { shortSentence } from './text.js';

export interface FindingJson {
  errors: (Place & { code: number })[];
  call: Place & { callee: string };
  typeParameter: string | null;
  inferred: string | null;
  cause: string | null;
  message: string;
  fixes: { title: string; edits: { file: string; start: number; end: number; text: string }[] }[];
  advice: string;
  reachedLimit: boolean;
}

export interface CallJson {
  call: FindingJson['call'];
  typeParameters: { name: string; inferred: string; cause: string | null; message: string }[];
}

export interface ReportJson {
  typescript: string;
  otherErrors: number;
  findings: FindingJson[];
  calls: CallJson[];
  notes: string[];
}

export const calleeJson = ({ name }: Call): FindingJson['call'] => ({
  ...placeOf(fileOf(name), name.getSourceFile().text, name.getStart()),
  callee: name.getText(),
});

export function findingJson(
  { errors, suspect, cause, diagnosis, fix, reachedLimit }: Finding,
  { textOf }: Workspace,
): FindingJson {
  const parameter = cause.blamesNoParameter ? undefined : suspect.parameter;
  const edits = fix?.edits.map(({ file, start, end, text }) => {
    const dropped = droppedFrom(file, textOf(file));
    return { file: shown(file), start: start + dropped, end: end + dropped, text };
  });
  return {
    errors: errors.map(({ file, start, code }) => ({ ...placeOf(file, textOf(file), start), code })),
    call: calleeJson(suspect.call),
    typeParameter: parameter?.name ?? null,
    inferred: parameter?.inferred ?? null,
    cause: cause.id,
    message: shortSentence(`At \`${diagnosis.at.getText()}\`: ${diagnosis.reason}.`),
    fixes: fix && edits ? [{ title: fix.title, edits }] : [],
    advice: cause.advice,
    reachedLimit,
  };
}

export const callJson = (call: Call, decisions: Decision[]): CallJson => ({
  call: calleeJson(call),
  typeParameters: decisions.map(({ parameter: { name, inferred }, cause, reason }) => ({
    name,
    inferred,
    cause: cause ?? null,
    message: shortSentence(reason),
  })),
});
