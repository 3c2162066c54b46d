type Result<Value, Failure> = { ok: true; value: Value } | { ok: false; error: Failure };
declare function failed<Failure>(error: Failure): Result<never, Failure>;
declare function attempt<Value, Failure>(run: (id: number) => Result<Value, Failure>): Failure;
declare const missing: { path: string }, denied: { user: string };

export const failure = attempt((id) => (id > 0 ? failed(missing) : failed(denied))); // origin: attempt
