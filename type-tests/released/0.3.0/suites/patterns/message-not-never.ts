// A rejected argument should explain itself instead of saying "never".
// Reported at https://github.com/microsoft/TypeScript/issues/33098
import type { Check, Not, Extends } from 'inferkit';

declare function publish<T>(
  value: T & Check<Not<Extends<T, { secret: unknown }>>, 'remove the secret field'>,
): void;

publish({ title: 'x' });
