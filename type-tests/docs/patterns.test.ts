// docs/patterns.md says under each pattern what the export adds. Here the pattern fails on that, and the export does not.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile, describeDiagnostics } from '../harness/compile.js';
import { compilers } from '../harness/compilers.js';
import { scratchFolder } from '../harness/files.js';
import { recipesOn } from '../harness/recipes.js';

const SOURCES = '{ user: { name: string }, locale: string }';

/** By the pattern's anchor: the same declarations with the export, and code that is right only with those. */
const claims: Record<string, [withExport: string, input: string]> = {
  'block-inference-from-one-argument': [
    "import type { NoInferShim as NoInfer } from 'inferkit';",
    `declare function pick<T extends string>(options: T[], preset: NoInfer<T | undefined>): T;
    // @ts-expect-error
    pick(['s'], 'xl');`,
  ],
  'a-component-builder': [
    `import { componentFactory } from 'inferkit'; const createComponent = componentFactory<${SOURCES}, string>();`,
    "createComponent({ getDataDefinition: () => (Date.now() ? { user: null } : {}), create: (data) => data.user?.name ?? '' });",
  ],
  'a-component-builder-in-plain-javascript': [
    `/** @type {import('inferkit').ComponentFactory<${SOURCES}, string>} */ function createComponent(component) { return component; }`,
    "createComponent({ title: '', getDataDefinition: () => ({ user: null }), create: (data) => data.user.name }).title.trim();",
  ],
  'a-parameter-that-a-guard-decides': [
    "import type { Guarded } from 'inferkit';",
    'const day: Guarded<(value: unknown) => asserts value is Date> = new Date();',
  ],
  'an-identity-builder-in-two-calls': [
    "import { define } from 'inferkit'; interface Route { path: string; cache?: boolean }",
    "// @ts-expect-error\ndefine<Route>()({ path: '/', cahce: true });",
  ],
  'a-record-with-a-type-for-each-key': [
    `import { recordFactory, type Template } from 'inferkit';
    interface Field<Value, Shown> { initial: Value; show: (value: Value) => Shown }
    interface Fields extends Template { shape: Field<this['A'], this['B']> }
    const fields = recordFactory<Fields>();`,
    'fields({ age: { initial: 0, show: (value: number) => value.toFixed() } }).age.show(1).trim();',
  ],
  'exact-keys': [
    `import type { Exactly } from 'inferkit'; interface Options { retry?: { times: number } }
    declare function connect<T extends Options>(options: Exactly<T, Options>): void;`,
    'const nested = { retry: { times: 1, wiat: 1 } };\n// @ts-expect-error\nconnect(nested);',
  ],
  'your-own-error-message': [
    `import type { Checked, Extends, Not } from 'inferkit';
    declare function create<Text extends string>(name: Checked<Text, Not<Extends<'', Text>>, 'empty'>): void;`,
    "declare const either: 'orders' | '';\n// @ts-expect-error\ncreate(either);",
  ],
  'two-arguments-of-one-type': [
    "import type { Same } from 'inferkit'; declare function diff<A, B>(before: A, after: B & Same<A, B>): void;",
    'declare const plain: { id: 1 }, noted: { id: 1; note?: 1 };\n// @ts-expect-error\ndiff(plain, noted);',
  ],
  'a-list-of-every-member-of-a-union': [
    "import { exhaustiveList } from 'inferkit';",
    "// @ts-expect-error\nexhaustiveList<'a' | 'b'>()(['a', 'b', 'a']);",
  ],
  'a-generic-memo': [
    "import { genericMemo } from 'inferkit/react'; import * as React from 'react'; const memo = genericMemo(React.memo);",
    'const Menu = memo(Object.assign((props: { open: boolean }) => <p />, { Item: 1 }));\n// @ts-expect-error\nMenu.Item;',
  ],
  'composing-enhancers': [
    `import type { Compose } from 'inferkit';
    declare const compose: Compose, saved: <State>(create: () => State) => () => State;`,
    `declare const stamped: <State>(create: () => State) => () => State & { at: Date };
    compose(stamped, saved)(() => ({ id: 1 }))().at.getTime();`,
  ],
  'omit-on-each-member-of-a-union': [
    "import type { OmitEach } from 'inferkit';",
    "declare const open: OmitEach<{ id: 1; name: string; [key: string]: unknown }, 'id'>;\nopen.name.trim();",
  ],
};

const patterns = recipesOn('patterns.md').map(({ link, blocks }) => ({ anchor: link.split('#')[1], blocks }));

test('each pattern is one block of at most 30 lines, with no import from the package, and has a claim', () => {
  assert.deepEqual(
    patterns.map(({ anchor }) => anchor),
    Object.keys(claims),
  );
  for (const { anchor, blocks } of patterns) {
    assert.equal(blocks.length, 1, anchor);
    assert.ok(
      blocks[0].code.trimEnd().split('\n').length <= 30 && !blocks[0].code.includes('inferkit'),
      anchor,
    );
  }
});

const files = Object.fromEntries(
  patterns.flatMap(({ anchor, blocks: [{ language, code }] }) => [
    [`${anchor}.pattern.${language}`, `${code}\n${claims[anchor][1]}`],
    [`${anchor}.export.${language}`, claims[anchor].join('\n')],
  ]),
);
const folder = scratchFolder('patterns', files);

for (const compiler of compilers) {
  const { diagnostics } = compile(compiler, {
    folder,
    files: Object.keys(files),
    options: { moduleDetection: 'force' },
  });
  for (const { anchor, blocks } of patterns) {
    test(`the export adds what ${anchor} says on ${compiler.version}`, () => {
      const errorsOf = (side: string) =>
        diagnostics.filter(({ file }) => file.startsWith(`${anchor}.${side}.`));
      assert.equal(describeDiagnostics(errorsOf('export')), '');
      const lastOwnLine = blocks[0].code.split('\n').length;
      const lines = errorsOf('pattern').map(({ line }) => line);
      assert.ok(lines.length > 0 && lines.every((line) => line > lastOwnLine), `errors on lines ${lines}`);
    });
  }
}
