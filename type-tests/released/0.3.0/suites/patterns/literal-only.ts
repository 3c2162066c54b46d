// Accept only strings known at compile time.
// Reported at https://github.com/microsoft/TypeScript/issues/51513
import type { Check, IsLiteral } from 'inferkit';

declare const typed: string;
declare function sql<S extends string>(text: S & Check<IsLiteral<S>, 'pass a string literal'>): void;

sql('select 1');
