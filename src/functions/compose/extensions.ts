import type { OneMember } from '../../internal/take-apart/one-member.js';
import type { ResultOf } from '../../internal/read-overloads/result-of.js';
import type { Enhancers } from './enhancer.js';

/** What the function that an enhancer returns will make: for Redux, the store. */
type StoreOf<Enhancer> = ResultOf<ResultOf<Enhancer>>;

type ExtendingAsMuchAsAll<Candidate, All> = Candidate extends unknown
  ? false extends (All extends unknown ? ([StoreOf<Candidate>] extends [StoreOf<All>] ? true : false) : never)
    ? never
    : Candidate
  : never;

/**
 * The enhancer whose type stands for the composition. Redux reads a store's extensions from the type
 * arguments of its own alias, which no other type can rebuild, so one of the enhancers has to do. It is
 * the leftmost, unless that adds nothing that an inner one does not.
 */
export type MostExtending<Outer, Inner> = [ExtendingAsMuchAsAll<Outer, Inner>] extends [never]
  ? unknown extends Enhancers<Outer, Outer>
    ? [ExtendingAsMuchAsAll<Inner, Outer | Inner>] extends [never]
      ? Outer
      : OneMember<ExtendingAsMuchAsAll<Inner, Outer | Inner>>
    : Outer
  : Outer;
