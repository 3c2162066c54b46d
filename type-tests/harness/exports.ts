import { libraryFiles, read } from './files.js';

/** The names that the built package exports. api-extractor renames one that a global has too. */
export const exportedNames = (): string[] => [
  ...new Set(
    [...(read('api/inferkit.md') + read('api/react.md')).matchAll(/^export (?:\w+|\{ \w+ as) (\w+)/gm)].map(
      ([, name = '']) => name,
    ),
  ),
];

/** The names of the types in `src/` that users cannot import, and so should not have to read. */
export function internalNames(): string[] {
  const code = libraryFiles().map(read).join('\n');
  const declared = [...code.matchAll(/^(?:export )?(?:type|interface) (\w+)/gm)].map(([, name = '']) => name);
  const exported = new Set(exportedNames());
  return declared.filter((name) => !exported.has(name));
}
