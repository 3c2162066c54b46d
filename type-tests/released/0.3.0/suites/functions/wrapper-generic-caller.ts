// Wrapping an `F extends (...args: any[]) => any` keeps how F is called.
import type { Compose, Wrapper, WrapperWith } from 'inferkit';
declare const twin: <F extends Function>(run: F) => F,
  memoize: Wrapper,
  cache: WrapperWith<{ clear(): void }>;
declare function price(id: number): string;

const viaTwin = <F extends (...args: any[]) => any>(run: F) => twin(run);
const viaWrapper = <F extends (...args: any[]) => any>(run: F) => memoize(run);
const viaWrapperWith = <F extends (...args: any[]) => any>(run: F) => cache(run);
viaWrapper(price)(1).trim();
viaWrapperWith(price)(1).trim();

export const asItself = <F extends (...args: any[]) => any>(run: F): F => memoize(run);
export function labelled<F extends { (id: number): string; label: string }>(run: F) {
  memoize(run)(1).trim();
}

declare const compose: Compose;
const viaCompose = <F extends (...args: any[]) => any>(run: F) => compose(run);
viaCompose(price)(1);
