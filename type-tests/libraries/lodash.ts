import { expectTypeOf } from 'expect-type';
import type { Compose, Flow, Wrapper, WrapperWith } from 'inferkit';

import _ from 'lodash';
import { box, list, next, show, type Seek } from '../functions/samples.js';

const flow: Flow = _.flow;
const flowRight: Compose = _.flowRight;
const once: Wrapper = _.once;
const memoize: WrapperWith<{ cache: _.MapCache }> = _.memoize;

expectTypeOf(flow(list, box)(new Date())).toEqualTypeOf<{ value: Date[] }>();
expectTypeOf(flowRight(show, next)).toEqualTypeOf<(count: number) => string>();
// @ts-expect-error a mismatch, which lodash's own last overload accepts
flowRight(next, show);

declare const seek: Seek;
expectTypeOf(once(seek)('top')).toEqualTypeOf<boolean>();
expectTypeOf(memoize(list)(new Date())).toEqualTypeOf<Date[]>();
expectTypeOf(memoize(list).cache).toEqualTypeOf<_.MapCache>();
// @ts-expect-error `once` has no cache
expectTypeOf(once(list).cache);
