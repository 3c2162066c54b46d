import { anyLeaked } from './any-leaked.js';
import { brokenArgument } from './broken-argument.js';
import { circular } from './circular.js';
import { competingSources } from './competing-sources.js';
import { constraintFailed } from './constraint-failed.js';
import { declaredTooWide } from './declared-too-wide.js';
import { earlierOverload } from './earlier-overload.js';
import { explicitArguments } from './explicit-arguments.js';
import { fromExpectedResult } from './from-expected-result.js';
import { genericErased } from './generic-erased.js';
import { hiddenPosition } from './hidden-position.js';
import { lastOverload } from './last-overload.js';
import { noContextualSignature } from './no-contextual-signature.js';
import { noSource } from './no-source.js';
import { onlyInCallback } from './only-in-callback.js';
import { onlyInConstraint } from './only-in-constraint.js';
import { readTooEarly } from './read-too-early.js';
import { stillGeneric } from './still-generic.js';
import { tooNarrow } from './too-narrow.js';
import { widened } from './widened.js';
import { unexplained } from './unexplained.js';
import type { Cause } from './cause.js';

/** Where several fit one call, the earlier is tried first. */
export const causes: Cause[] = [
  circular,
  noContextualSignature,
  brokenArgument,
  anyLeaked,
  explicitArguments,
  onlyInConstraint,
  genericErased,
  lastOverload,
  readTooEarly,
  onlyInCallback,
  hiddenPosition,
  fromExpectedResult,
  noSource,
  stillGeneric,
  widened,
  constraintFailed,
  declaredTooWide,
  earlierOverload,
  tooNarrow,
  competingSources,
  unexplained,
];
