// Each stated limit, at the limit and one past it.
import { repeat } from '../cost/workloads.js';
import { testClaims } from '../harness/snippets/test-claims.js';

const program = (imports: string, body: string) =>
  `import { expectTypeOf } from 'expect-type';\nimport { ${imports} } from 'inferkit';\n${body}`;

function longList(entry: (n: number) => string, printed: string) {
  const entries = (count: number) => repeat(count, entry, ', ');
  return program(
    'exhaustiveList, type IsLiteral, type Unique',
    `enum Code { ${repeat(500, (n) => `C${n}`, ', ')} }
type Union = ${repeat(500, entry, ' | ')};
expectTypeOf<IsLiteral<Union>>().toEqualTypeOf<true>();
expectTypeOf<IsLiteral<Union | Date>>().toEqualTypeOf<false>();
const all = exhaustiveList<Union>()([${entries(500)}]);
expectTypeOf(all.length).toEqualTypeOf<500>();
// @ts-expect-error CompileError<"missing from the list", ${printed}>
exhaustiveList<Union>()([${entries(499)}]);
declare function distinct<Entry extends string | number, List extends Entry[] | []>(list: List & Unique<List>): void;
distinct([${entries(500)}]);
// @ts-expect-error CompileError<"duplicate entry", ${printed}>
distinct([${entries(500)}, ${entry(499)}]);`,
  );
}

const overloads = (count: number) => `interface Many { ${repeat(count, (n) => `(key: 'k${n}'): ${n};`, ' ')} }
declare const many: Many, memoize: Wrapper, ends: 'k0' | 'k${count - 1}', remote: AsyncOverloads<Many>;
declare function log(...args: OverloadParameters<Many>): void;`;
const OVERLOAD_IMPORTS =
  'acceptUnions, type AsyncOverloads, type CompileError, type OverloadParameters, type OverloadReturnType, type Overloads, type Wrapper';
const TOO_MANY = 'at most 64 overloads can be read: split the function type';

const readsEveryOverload = (count: number) =>
  program(
    OVERLOAD_IMPORTS,
    `${overloads(count)}
expectTypeOf<OverloadReturnType<Many>>().toEqualTypeOf<${repeat(count, String, ' | ')}>();
expectTypeOf<OverloadReturnType<Many, ['k0']>>().toEqualTypeOf<0>();
expectTypeOf<OverloadReturnType<Many, ['k${count - 1}']>>().toEqualTypeOf<${count - 1}>();
expectTypeOf(remote('k0')).toEqualTypeOf<Promise<0>>();
expectTypeOf(memoize(many)('k0')).toEqualTypeOf<0>();
expectTypeOf(acceptUnions(many)(ends)).toEqualTypeOf<0 | ${count - 1}>();
log('k0');
// @ts-expect-error is not assignable
log('k${count}');`,
  );

const nested = (depth: number, leaf: string) =>
  `${'{ next: '.repeat(depth - 1)}${leaf}${' }'.repeat(depth - 1)}`;

function composing(type: string, name: string, leading = '') {
  const steps = (count: number) => repeat(count, () => 'next', ', ');
  return program(
    `type ${type}`,
    `declare const ${name}: ${type}, next: (count: number) => number;
expectTypeOf(${name}(${leading}${steps(20)})).toEqualTypeOf<${leading ? 'number' : '(count: number) => number'}>();
${[21, 22, 60].map((count) => `// @ts-expect-error ${name} takes at most 20 functions: nest one ${name} in another\n${name}(${leading}${steps(count)});`).join('\n')}`,
  );
}

const fields = (count: number) =>
  repeat(count, (n) => `{ initial: { at${n}: 1 }, show: (value) => value.at${n} }`, ', ');

await testClaims('sizes', {
  '500 strings': longList((n) => `'s${n}'`, '"s499"'),
  '500 numbers': longList(String, '499'),
  '500 enum members': longList((n) => `Code.C${n}`, 'Code.C499'),
  ...Object.fromEntries(
    [4, 5, 16, 17, 40, 64].map((count) => [`${count} overloads`, readsEveryOverload(count)]),
  ),
  '65 overloads': program(
    OVERLOAD_IMPORTS,
    `${overloads(65)}
expectTypeOf<Overloads<Many>>().toEqualTypeOf<CompileError<'${TOO_MANY}'>>();
expectTypeOf<OverloadReturnType<Many, ['k0']>>().toEqualTypeOf<CompileError<'${TOO_MANY}'>>();
expectTypeOf(memoize(many)('k0')).toEqualTypeOf<0>();
// @ts-expect-error ${TOO_MANY}
log('k0');
// @ts-expect-error ${TOO_MANY}
remote('k0');
// @ts-expect-error ${TOO_MANY}
acceptUnions(many)(ends);`,
  ),
  '64 levels': program(
    'type CompileError, type Exact',
    `type ErrorOf<Verdict> = Verdict extends CompileError<infer Message, infer Details> ? CompileError<Message, Details> : Verdict;
interface Chain { next?: Chain; id?: number }
expectTypeOf<Exact<${nested(64, '{ id: 1 }')}, Chain>>().toBeUnknown();
expectTypeOf<ErrorOf<Exact<${nested(64, '{ id: 1; di: 1 }')}, Chain>>>().toEqualTypeOf<CompileError<'unknown key', '${'next.'.repeat(63)}di'>>();
expectTypeOf<Exact<${nested(65, '{ id: 1 }')}, Chain>>().toEqualTypeOf<CompileError<'keys are checked to 64 levels: annotate the deeper part with its type'>>();
expectTypeOf<Exact<${nested(64, '{ next: Chain }')}, Chain>>().toBeUnknown();`,
  ),
  'Pipe of 20': composing('Pipe', 'pipe', '1, '),
  'Flow of 20': composing('Flow', 'flow'),
  'Compose of 20': composing('Compose', 'compose'),
  'list of 12': program(
    'listFactory, type Template',
    `interface Field<Value> { initial: Value; show: (value: Value) => number }
interface FieldTemplate extends Template { shape: Field<this['A']> }
const list = listFactory<FieldTemplate>();
expectTypeOf(list([${fields(12)}])[11]).toEqualTypeOf<Field<{ at11: number }>>();
// @ts-expect-error a list takes at most 12 entries, written in place: spread several lists into one
list([${fields(13)}]);`,
  ),
});
