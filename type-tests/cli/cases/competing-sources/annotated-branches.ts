declare function match<Result>(branches: Record<string, () => Result>): Result;

match({ ok: (): number => 1, failed: (): Error => new Error() }); // origin: match
