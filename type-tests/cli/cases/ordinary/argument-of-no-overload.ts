function parse(x: string): number;
function parse(x: number): string;
function parse(x: string | number): string | number { return x; }
declare function retry<A extends unknown[], R>(f: (...a: A) => R): (...a: A) => R;
const safe = retry(parse);
export const n = safe(true);
