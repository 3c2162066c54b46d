declare function model<S, A>(o: { state: S; actions: (get: () => S & A) => A }): S & A;
export const m = model({ state: { n: 0 }, actions: (get) => ({ inc() { get().count++; } }) });
