// Only the last overload is kept.
export declare function load(path: string, done: (error: Error | null, bytes: Uint8Array) => void): void;
export declare function load(
  path: string,
  encoding: 'utf8',
  done: (error: Error | null, text: string) => void,
): void;
declare function promisify<Args extends unknown[], Value>(
  run: (...args: [...Args, (error: Error | null, value: Value) => void]) => void,
): (...args: Args) => Promise<Value>;

promisify(load)('a', 'utf8');
