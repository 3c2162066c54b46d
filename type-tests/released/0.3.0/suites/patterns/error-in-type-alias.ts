// Instantiating a type alias with unsupported members should be an error.
// Reported at https://github.com/microsoft/TypeScript/issues/26055
import type { CompileError } from 'inferkit';

// The error moves into a self-referential constraint; an alias body cannot raise one.
type Stored<
  T extends {
    [K in keyof T]: T[K] extends string | number ? unknown : CompileError<'only strings and numbers'>;
  },
> = T;

type Fine = Stored<{ id: number }>;
