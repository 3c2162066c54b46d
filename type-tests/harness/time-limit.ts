import { createContext, Script, type Context } from 'node:vm';

// One context for all calls: Node keeps a context alive, and with it all that its `work` refers to.
const context: Context = createContext({});
const callWork: Script = new Script('work()');

/** Throws if `work` takes longer. A timer cannot stop code that never yields, and `vm` can. */
export function withinLimit<Result>(milliseconds: number, work: () => Result): Result {
  context.work = work;
  try {
    return callWork.runInContext(context, { timeout: milliseconds });
  } finally {
    context.work = undefined;
  }
}
