// Accepted, since the shape has D in the same place and null or undefined hides no key.
import { define } from 'inferkit';

interface Load<D, E> {
  data: D;
  error: E | null;
}
export const loaded = <D, E>(data: D) => define<Load<D, E>>()({ data, error: null });
export const cleared = <D, E>(load: Load<D, E>) => define<Load<D, E>>()({ ...load, error: null });
export const first = <D>(now: D) => define<{ now: D; before: D | undefined }>()({ now, before: undefined });

// Controls, pass: each half alone.
export const onlyData = <D>(data: D) => define<{ data: D; error: string | null }>()({ data, error: null });
export const onlyNull = <E>() => define<{ error: E | null }>()({ error: null });
