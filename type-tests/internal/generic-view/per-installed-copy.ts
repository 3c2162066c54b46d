import { expectTypeOf } from 'expect-type';
import type { PerInstalledCopy } from '../../../src/internal/generic-view/per-installed-copy.js';

declare class OtherCopy {
  protected readonly own: never;
}

// A protected member is compared by its declaration.
expectTypeOf<PerInstalledCopy>().toExtend<PerInstalledCopy>();
// @ts-expect-error the same text, declared elsewhere
expectTypeOf<OtherCopy>().toExtend<PerInstalledCopy>();
