declare function logged<F extends (...args: any[]) => any>(run: F): (...args: Parameters<F>) => ReturnType<F>;
declare function first<T>(list: T[]): T;

const loggedFirst = logged(first); // origin: logged
export const upper: string = loggedFirst(['a']);
