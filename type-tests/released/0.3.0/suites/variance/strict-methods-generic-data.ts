// StrictMethods leaves a data member of type T usable as T in generic code.
import type { StrictMethods } from 'inferkit';

interface Reducer<T> {
  initial: T;
  step(total: T, item: T): T;
}

export function fold<T>(items: T[], reducer: StrictMethods<Reducer<T>>): T {
  return items.reduce((total, item) => reducer.step(total, item), reducer.initial);
}
export function last<T>(items: T[], initial: T): T {
  return fold<T>(items, { initial, step: (total, item) => item });
}
declare const narrow: { initial: string; step(total: 'a', item: 'a'): string };
