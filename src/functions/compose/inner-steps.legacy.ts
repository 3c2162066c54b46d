import type { InnerTuples } from './inner-steps.generated.js';

/** Before 5.4 an intersection gives arguments no context. Tuples do, and cost more to check. */
export type InnerSteps<Step> = InnerTuples<Step>;
