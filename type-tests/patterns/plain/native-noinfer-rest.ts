// needs: 5.4
// The built-in hides the length of a rest parameter.
declare function later<Args extends unknown[]>(job: (...args: NoInfer<Args>) => void, ...args: Args): Args;

later((name: string, times: number) => {}, 'mail', 3);
// @ts-expect-error fewer parameters
later((name: string) => {}, 'mail', 3);
