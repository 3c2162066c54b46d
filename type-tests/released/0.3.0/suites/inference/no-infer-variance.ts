// Job<any> fits Job<C>, as it does with the built-in NoInfer and with the hand-written one.
import type { NoInfer } from 'inferkit';

type Start<C> = {} extends C ? { first?: C } : { first: C };

interface Job<C> {
  last: NoInfer<C>;
  start: Start<C>;
}
export const adopt = <C>(job: Job<any>): Job<C> => job;

// Control, passes.
interface JobByHand<C> {
  last: [C][C extends any ? 0 : any];
  start: Start<C>;
}
export const byHand = <C>(job: JobByHand<any>): JobByHand<C> => job;
