// Two arguments of one T must not silently meet at a supertype.
// Reported at https://github.com/microsoft/TypeScript/issues/11701
import type { Same } from 'inferkit';

declare const full: { id: number; name: string };
declare const bare: { id: number };
declare function diff<A, B>(a: A, b: B & Same<A, B>): void;

diff(full, full);
