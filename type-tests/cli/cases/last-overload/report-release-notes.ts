type Result<V, E> = { ok: true; value: V } | { ok: false; error: E };
declare function wrap<Fn extends (...args: any[]) => any, E>(
  fn: Fn,
  toError: (cause: unknown) => E,
): (...args: Parameters<Fn>) => Result<ReturnType<Fn>, E>;

declare function readFile(path: string, options?: { encoding?: null }): Uint8Array;
declare function readFile(path: string, options: { encoding: 'utf8' }): string;
declare function readFile(path: string, options?: { encoding?: 'utf8' | null }): string | Uint8Array;

const tryRead = wrap(readFile, (cause) => new Error(`unreadable: ${cause}`)); // origin: wrap

export function headline(path: string) {
  const notes = tryRead(path, { encoding: 'utf8' });
  if (!notes.ok) return notes.error.message;
  return notes.value.split('\n')[0];
}
