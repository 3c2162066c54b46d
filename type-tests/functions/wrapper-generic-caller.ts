// Wrapping an `F extends (...args: any[]) => any` keeps how F is called.
import type { Compose, Wrapper, WrapperWith } from 'inferkit';
declare const twin: <F extends Function>(run: F) => F,
  memoize: Wrapper,
  cache: WrapperWith<{ clear(): void }>;
declare function price(id: number): string;

const viaTwin = <F extends (...args: any[]) => any>(run: F) => twin(run);
const viaWrapper = <F extends (...args: any[]) => any>(run: F) => memoize(run);
const viaWrapperWith = <F extends (...args: any[]) => any>(run: F) => cache(run);
// @ts-expect-error not a number
viaTwin(price)('a');
// @ts-expect-error not a number
viaWrapper(price)('a');
// @ts-expect-error not a number
viaWrapperWith(price)('a');
viaWrapper(price)(1).trim();
viaWrapperWith(price)(1).trim();

export const asItself = <F extends (...args: any[]) => any>(run: F): F => memoize(run);
// @ts-expect-error the wrapper has none of the properties
viaWrapper(Object.assign(price, { label: '' })).label;
export function labelled<F extends { (id: number): string; label: string }>(run: F) {
  memoize(run)(1).trim();
  // @ts-expect-error nor those of the constraint
  memoize(run).label;
}

declare const compose: Compose;
const viaCompose = <F extends (...args: any[]) => any>(run: F) => compose(run);
viaCompose(price)(1);
// @ts-expect-error not a number
viaCompose(price)('a');
