declare function memo<F extends (...a: any[]) => any>(f: F): (...a: Parameters<F>) => ReturnType<F>;
function first<T>(xs: T[]): T { return xs[0]; }
const m = memo(first);
m();
