/** The reference: its sections, their pages, and the exports on each page. */
export const families: Record<string, Record<string, string[]>> = {
  'Choose where T comes from': {
    'no-infer': ['NoInfer', 'NoInferShim'],
    widen: ['Widen', 'Writable'],
    'type-token': ['typeToken', 'TypeToken'],
    'omit-each': ['OmitEach'],
    suggest: ['Suggest'],
    'intersect-all': ['IntersectAll'],
  },
  'Catch a mistake': {
    exactly: ['Exactly', 'Exact'],
    checked: ['Checked', 'Check', 'CompileError'],
    conditions: ['IsLiteral', 'Extends', 'Not', 'IsNever', 'SubsetsOf', 'SupersetsOf'],
    same: ['Same'],
    unique: ['Unique'],
  },
  Builders: {
    define: ['define', 'Define'],
    'component-factory': ['componentFactory', 'ComponentFactory'],
    factory: [
      'Template',
      'ConstrainedTemplate',
      'factory',
      'recordFactory',
      'listFactory',
      'Factory',
      'RecordFactory',
      'ListFactory',
    ],
    'exhaustive-list': ['exhaustiveList', 'ExhaustiveList'],
    correlated: ['Correlated'],
    'with-this': ['WithThis'],
  },
  Guards: {
    guard: ['Guard', 'Assertion'],
    guarded: ['Guarded', 'Asserted', 'GuardInput', 'Rejected'],
    'guarded-lists': ['GuardedAny', 'GuardedAll'],
    'one-sided': ['OneSided', 'Truthy'],
    refine: ['refine', 'Refinement', 'Refined'],
    having: ['Having'],
  },
  Functions: {
    pipe: ['Pipe', 'Flow'],
    compose: ['Compose'],
    wrapper: ['Wrapper', 'WrapperWith', 'Wrapped'],
    overloads: ['Overloads', 'OverloadParameters', 'OverloadReturnType', 'AsyncOverloads'],
    promisified: ['Promisified'],
    'optional-arg': ['OptionalArg'],
    'accept-unions': ['acceptUnions', 'UnionCall'],
  },
  'Unsound matches': {
    invariant: ['Invariant', 'Covariant', 'Contravariant'],
    'strict-methods': ['StrictMethods', 'Bivariant'],
    'write-type': ['WriteType'],
  },
  React: {
    'generic-memo': [
      'genericMemo',
      'genericForwardRef',
      'genericLazy',
      'GenericMemo',
      'GenericForwardRef',
      'GenericLazy',
    ],
    'inject-props': ['InjectProps'],
  },
};

/** A builder's type is named after it, and adds nothing to a title. */
export const pageTitle = (names: string[]): string =>
  names
    .filter(
      (name) =>
        !names.some(
          (other) => other !== name && other === name.replace(/^./, (first) => first.toLowerCase()),
        ),
    )
    .join(', ');

/** Every export, in the order of the reference. */
export const PUBLIC_NAMES: string[] = Object.values(families).flatMap((pages) => Object.values(pages).flat());
