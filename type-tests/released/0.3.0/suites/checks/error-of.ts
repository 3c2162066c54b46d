import type { CompileError } from 'inferkit';

/** The `CompileError` in a failed check, without the parts that only place it. `any` and `never` stay as they are. */
export type ErrorOf<Verdict> = 0 extends 1 & Verdict
  ? Verdict
  : Verdict extends CompileError<infer Message, infer Details>
    ? CompileError<Message, Details>
    : Verdict;
