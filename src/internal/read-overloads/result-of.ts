/** What the functions among `F` return. Unlike `ReturnType`, it passes over the members that are not functions. */
export type ResultOf<F> = F extends (...args: any) => infer Result ? Result : never;
