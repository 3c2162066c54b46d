// A first step whose rest parameter is `A extends readonly unknown[]` keeps A, as it does with `A extends unknown[]`.
import type { Compose, Flow } from 'inferkit';

declare const flow: Flow, compose: Compose;
declare function show(value: number): string;

export const shown = <A extends readonly unknown[]>(run: (...args: A) => number): ((...args: A) => string) =>
  flow(run, show);
export const composed = <A extends readonly unknown[]>(
  run: (...args: A) => number,
): ((...args: A) => string) => compose(show, run);

// Control, passes.
export const mutable = <A extends unknown[]>(run: (...args: A) => number): ((...args: A) => string) =>
  flow(run, show);
