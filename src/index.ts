export type { IntersectAll } from './inference/intersect-all.js';
export type { NoInfer } from './inference/no-infer.js';
export type { NoInferShim } from './inference/no-infer-shim.js';
export type { OmitEach } from './inference/omit-each.js';
export type { Suggest } from './inference/suggest.js';
export { typeToken, type TypeToken } from './inference/type-token.js';
export type { Widen } from './inference/widen.js';
export type { Writable } from './inference/writable.js';

export type { Check } from './checks/check.js';
export type { Checked } from './checks/checked.js';
export type { CompileError } from './checks/compile-error.js';
export type { Exact } from './checks/exact.js';
export type { Exactly } from './checks/exactly.js';
export type { Extends } from './checks/extends.js';
export type { IsLiteral } from './checks/is-literal.js';
export type { IsNever } from './checks/is-never.js';
export type { Not } from './checks/not.js';
export type { Same } from './checks/same.js';
export type { SubsetsOf, SupersetsOf } from './checks/subsets.js';
export type { Unique } from './checks/unique/unique.js';

export { componentFactory, type ComponentFactory } from './builders/component/component-factory.js';
export type { Correlated } from './builders/correlated.js';
export { define, type Define } from './builders/define/define.js';
export { exhaustiveList, type ExhaustiveList } from './builders/exhaustive-list.js';
export { factory, type Factory } from './builders/factory.js';
export { listFactory } from './builders/list-factory/list-factory.js';
export type { ListFactory } from './builders/list-factory/signature.generated.js';
export { recordFactory, type RecordFactory } from './builders/record-factory/record-factory.js';
export type { ConstrainedTemplate, Template } from './builders/template.js';
export type { WithThis } from './builders/with-this.js';

export type { Assertion, Guard } from './guards/guard.js';
export type { GuardInput } from './guards/guard-input.js';
export type { Asserted, Guarded } from './guards/guarded.js';
export type { GuardedAll, GuardedAny } from './guards/guarded-lists.js';
export type { Having } from './guards/having.js';
export type { OneSided } from './guards/one-sided.js';
export { refine, type Refined, type Refinement } from './guards/refine.js';
export type { Rejected } from './guards/rejected.js';
export type { Truthy } from './guards/truthy.js';

export { acceptUnions } from './functions/accept-unions/accept-unions.js';
export type { UnionCall } from './functions/accept-unions/union-call.js';
export type { AsyncOverloads } from './functions/async-overloads.js';
export type { Compose } from './functions/compose/compose.generated.js';
export type { Flow } from './functions/flow.generated.js';
export type { OptionalArg } from './functions/optional-arg.js';
export type { OverloadReturnType } from './functions/overload-return-type.js';
export type { OverloadParameters, Overloads } from './functions/overloads.js';
export type { Pipe } from './functions/pipe.generated.js';
export type { Promisified } from './functions/promisified.js';
export type { Wrapped, Wrapper, WrapperWith } from './functions/wrapper.js';

export type { Bivariant } from './variance/bivariant.js';
export type { Contravariant, Covariant, Invariant } from './variance/markers.js';
export type { StrictMethods } from './variance/strict-methods.js';
export type { WriteType } from './variance/write-type.js';
