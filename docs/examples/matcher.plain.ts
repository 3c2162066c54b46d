function firstMatch<T>(test: (value: unknown) => value is T, ...candidates: T[]): T | undefined {
  return candidates.find(test);
}

const isText = (value: unknown): value is string => typeof value === 'string';

export const title = firstMatch(isText, null, 'Untitled');
//           ^? const title: string | null | undefined
