// Turns the events of a run into its output.
import { setImmediate } from 'node:timers/promises';
import type { Event } from '../explain.js';
import { callJson, findingJson, type ReportJson } from './json.js';
import { callText, findingText, summary } from './terminal.js';
import { printable, wrapped, type Style } from './text.js';

export async function reportJson(events: AsyncIterable<Event>): Promise<ReportJson> {
  const report: ReportJson = { typescript: '', otherErrors: 0, findings: [], calls: [], notes: [] };
  for await (const event of events) {
    if (event.kind === 'finding') report.findings.push(findingJson(event.finding, event.workspace));
    if (event.kind === 'call') report.calls.push(callJson(event.call, event.decisions));
    if (event.kind === 'note') report.notes.push(event.text);
    if (event.kind === 'end')
      Object.assign(report, { typescript: event.typescript, otherErrors: event.others });
  }
  return report;
}

/** Writes each finding as it comes, and gives their number. */
export async function reportText(
  events: AsyncIterable<Event>,
  style: Style,
  write: (text: string) => void,
): Promise<number> {
  let findings = 0;
  let isAboutPlace = false;
  const lines = (text: string): string => `${wrapped(printable(text), style.width).join('\n')}\n`;
  for await (const event of events) {
    if (event.kind === 'finding') findings++;
    if (event.kind === 'finding') write(findingText(event.finding, event.workspace, style));
    if (event.kind === 'call') write(callText(event.call, event.decisions, style));
    if (event.kind === 'note') write(lines(event.text));
    isAboutPlace ||= event.kind === 'call' || event.kind === 'note';
    if (event.kind === 'end' && (event.explained + event.others > 0 || !isAboutPlace))
      write(lines(summary(event.explained, event.others)));
  }
  return findings;
}

/** Shows progress on one line of a terminal, and clears it before anything else is written. */
export async function* withProgress(
  events: AsyncIterable<Event>,
  terminal: NodeJS.WriteStream,
): AsyncIterable<Event> {
  const show = (text: string): void => {
    if (terminal.isTTY && process.env.TERM !== 'dumb')
      terminal.write(`\r\x1b[K${printable(text).slice(0, (terminal.columns || 80) - 1)}`);
  };
  try {
    for await (const event of events) {
      show(event.kind === 'progress' ? `${event.text}…` : '');
      yield event;
      // The work is synchronous, and a closed pipe is noticed only between its steps.
      await setImmediate();
    }
  } finally {
    show('');
  }
}
