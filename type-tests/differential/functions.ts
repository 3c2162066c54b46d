// The exports that wrap or join functions, beside calling those functions.
import { argumentLists, callables } from './collection.js';
import type { ChoosePairs, Comparison } from './comparison.js';

export const FUNCTIONS_HEAD = `import { acceptUnions } from 'inferkit';
import type * as Kit from 'inferkit';
import * as redux from 'redux';
declare const wrap: Kit.Wrapper, wrapWith: Kit.WrapperWith<{ size: 0 }>, pipe: Kit.Pipe, flow: Kit.Flow, compose: Kit.Compose;
declare const plainEnhancer: redux.StoreEnhancer, flushing: redux.StoreEnhancer<{ flush(): 1 }>, saving: redux.StoreEnhancer<{ save(): 2 }>;
declare const thunk: redux.Middleware<(run: () => void) => 'ran'>, reducer: redux.Reducer<number>;`;

const values = (types: string[]) => types.map((type) => `value<${type}>()`).join(', ');

const USES: Record<string, (callee: string) => string> = {
  ...Object.fromEntries(
    argumentLists.map((types) => [
      `called with (${types})`,
      (callee: string) => `${callee}(${values(types)})`,
    ]),
  ),
  'called on a date': (callee) => `Object.assign(new Date(), { run: ${callee} }).run(value<string>())`,
  'passed to then': (callee) => `value<Promise<string>>().then(${callee})`,
  'passed to then for a number': (callee) => `value<Promise<number>>().then(${callee})`,
  'passed to filter': (callee) => `value<(string | Date)[]>().filter(${callee})`,
};

const WRAPPERS = {
  Wrapper: 'wrap',
  WrapperWith: 'wrapWith',
  acceptUnions: 'acceptUnions',
  Compose: 'compose',
};

const wrapped = (somePairs: ChoosePairs) =>
  [
    ...callables.map((each) => [each, 'called with (string)'] as const),
    ...somePairs(callables, Object.keys(USES), 1.2),
  ].flatMap(([{ name, type }, use]) =>
    Object.entries(WRAPPERS).map(([exported, wrapper]) => ({
      label: `${exported}: ${name}, ${use}`,
      given: `const original = value<${type}>(), wrapped = ${wrapper}(original);`,
      plain: USES[use]('original'),
      ours: USES[use]('wrapped'),
      sameType: true,
    })),
  );

const read = (somePairs: ChoosePairs) =>
  somePairs(callables, argumentLists).flatMap(([{ name, type }, types]): Comparison[] => {
    const shared = { given: `const original = value<${type}>();`, plain: `original(${values(types)})` };
    const label = `${name}, called with (${types})`;
    const asCallback = `(...args: [${types.map((each) => `${each}, `).join('')}(error: Error | null, result: Date) => void]) => void`;
    return [
      {
        ...shared,
        label: `OverloadParameters: ${label}`,
        ours: `value<(...args: Kit.OverloadParameters<typeof original>) => void>()(${values(types)})`,
      },
      {
        ...shared,
        label: `OverloadReturnType: ${label}`,
        ours: `(${shared.plain}, value<Kit.OverloadReturnType<typeof original, [${types}]>>())`,
        sameType: true,
      },
      {
        ...shared,
        label: `AsyncOverloads: ${label}`,
        plain: `Promise.resolve(${shared.plain})`,
        ours: `value<Kit.AsyncOverloads<typeof original>>()(${values(types)})`,
        sameType: true,
      },
      {
        label: `Promisified: ${label}`,
        plain: 'Promise.resolve(new Date())',
        ours: `value<Kit.Promisified<${asCallback}>>()(${values(types)})`,
        sameType: true,
      },
    ];
  });

const joined = (somePairs: ChoosePairs) =>
  somePairs(callables, callables).flatMap(([first, second]) =>
    Object.entries({
      Pipe: 'pipe(input, first, second)',
      Flow: 'flow(first, second)(input)',
      Compose: 'compose(second, first)(input)',
    }).map(([name, ours]) => ({
      label: `${name}: ${first.name}, then ${second.name}`,
      given: `const input = value<string>(), first = value<${first.type}>(), second = value<${second.type}>();`,
      plain: 'second(first(input))',
      ours,
      sameType: true,
    })),
  );

const asRedux = Object.entries({
  none: '',
  'one enhancer': 'redux.applyMiddleware(thunk)',
  'two enhancers': 'flushing, plainEnhancer',
  'three enhancers': 'redux.applyMiddleware(thunk), flushing, saving',
  'a list of enhancers': '...value<redux.StoreEnhancer[]>()',
  'an enhancer and a list': 'redux.applyMiddleware(thunk), ...value<redux.StoreEnhancer[]>()',
  'a mismatch': 'flushing, reducer',
}).map(([name, steps]) => ({
  label: `Compose: Redux with ${name}`,
  plain: `redux.compose(${steps})`,
  ours: `redux.legacy_createStore(reducer, compose(${steps})).getState()`,
}));

export const functionComparisons = (somePairs: ChoosePairs): Comparison[] => [
  ...wrapped(somePairs),
  ...read(somePairs),
  ...joined(somePairs),
  ...asRedux,
];
