// Against an intersection the compiler reads a template string as `string`. Way round: Checked.
import type { Check, Checked, Extends } from 'inferkit';

declare const id: string;
declare function apart<Path extends string>(
  path: Path & Check<Extends<Path, `/${string}`>, 'no slash'>,
): void;
declare function whole<Path extends string>(
  path: Checked<Path, Extends<Path, `/${string}`>, 'no slash'>,
): void;

// @ts-expect-error it is read as `string`
apart(`/users/${id}`);
whole(`/users/${id}`);
