// The guard alone decides the type of a match, whatever the candidates are.
import type { Guard, NoInfer } from 'inferkit';

function firstMatch<T>(test: Guard<T>, ...candidates: (NoInfer<T> | null)[]): T | undefined {
  return candidates.find((candidate): candidate is T => test(candidate));
}

const isText = (value: unknown): value is string => typeof value === 'string';

export const title = firstMatch(isText, null, 'Untitled');
//           ^? const title: string | undefined
