// The result of a WrapperWith has the wrapper's members, not the input's members of the same name.
import type { WrapperWith } from 'inferkit';

declare const memoize: WrapperWith<{ cache: Map<string, unknown>; clear(): void }>;
declare const lookup: { (id: string): number; cache: { hits: number }; clear(id: string): boolean };

const cached = memoize(lookup);
cached('a').toFixed();
