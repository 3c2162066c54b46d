// Accepted, since what stands where the shape says `unknown` (or any) is "not looked into" (reference/exactly.md).
import { define } from 'inferkit';

interface Box<T> {
  value: T;
}
export const underUnknown = <T>(box: Box<T>) => define<{ box: Box<unknown> }>()({ box });
export const underAny = <T>(box: Box<T>) => define<{ box: Box<any> }>()({ box });

// Control, passes: the same thing written in place.
export const inPlace = <T>(value: T) => define<{ box: Box<unknown> }>()({ box: { value } });
