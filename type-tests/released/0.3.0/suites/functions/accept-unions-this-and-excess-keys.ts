// A union call is checked for `this` and for misspelt keys, as each single call is.
import { acceptUnions } from 'inferkit';

declare function find(id: string, options?: { limit?: number; deep?: boolean }): 1;
declare function find(id: number, options?: { limit?: number; deep?: boolean }): 2;
declare function shift(this: Date, by: string): 1;
declare function shift(this: Date, by: number): 2;
declare const id: string | number;
