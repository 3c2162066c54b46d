declare function fold<Out>(handlers: { ok: () => Out; failed: () => Out }): Out;

export const shown = fold({ ok: () => 200, failed: () => 'offline' }); // origin: fold
