/** A check by its name, with what went wrong or `''`. */
export type Verdict = [name: string, problem: string];

/** Prints each check that failed, and returns how many did. */
export function printFailures(verdicts: Verdict[]): number {
  const failures = verdicts.filter(([, problem]) => problem !== '');
  for (const [name, problem] of failures) console.log(`FAILED ${name}\n${problem}\n`);
  return failures.length;
}
