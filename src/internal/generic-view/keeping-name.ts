/**
 * `Result`, for an export to be defined as. While `Result` waits on a type parameter so does this, and it
 * carries the export's name. Without it a user's declaration spells out every helper inside `Result`, and
 * the compiler cuts those that recur short with `any`, or gives up with TS7056.
 *
 * It is an indexed access because a waiting conditional would go back to this alias's own name. The compiler
 * never assigns one waiting indexed access to another, so where that matters the conditional is written out.
 */
export type KeepingName<Result> = [Result][[Result] extends [unknown] ? 0 : never];
