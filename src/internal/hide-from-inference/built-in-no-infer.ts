import type { IsAny } from '../tell-kinds/is-any.js';

// A declaration bundler keeps only JSDoc comments, so the directive is one.
/** @ts-ignore Before TypeScript 5.4 there is no such type, and this is `any`. */
type IfThereIsOne<T> = globalThis.NoInfer<T>;

/**
 * The compiler's own `NoInfer`, or plain `T` before TypeScript 5.4. A library that bundles our declarations
 * serves one text to every compiler, so that text must not need the built-in.
 */
export type BuiltInNoInfer<T> = IsAny<IfThereIsOne<0>> extends true ? T : IfThereIsOne<T>;
