import type { InnerCount } from './inner-steps.generated.js';

/** The functions after the leftmost. It has a length because optional elements would take `undefined`. */
export type InnerSteps<Step> = Step[] & { length: InnerCount };
