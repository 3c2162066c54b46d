import {
  refine,
  type Define,
  type Guard,
  type NoInferShim,
  type Refined,
  type Wrapped,
  type Wrapper,
} from 'inferkit';

export const orElse = <T>(value: T | undefined, fallback: NoInferShim<T>): T => value ?? fallback;
export const only = <T, Row>(rows: Row[], test: Guard<T>): Refined<Row, T>[] => rows.filter(refine(test));

declare const trace: Wrapper;
export const traced = <F extends (...args: any[]) => any>(run: F): Wrapped<F> => trace(run);

export const ownDefine: Define<{ path: string }> = (route) => route;
