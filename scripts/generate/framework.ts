import { read } from '../../type-tests/harness/files.js';

const listing = (file: string): string =>
  `\`\`\`${file.slice(-2)}\n// ${file}\n${read(`docs/examples/${file}`)}\`\`\``;

export const frameworkPage = (): string => `# A whole framework

This framework registers components, gathers the data that each asks for, and calls \`create\`, \`update\` and \`destroy\`. It has no cast. The files are in \`docs/examples/\`, and \`npm run demo\` runs them.

## The framework

\`register\` has the type \`ComponentFactory\`, so each component is inferred at its call. Inside \`register\`, a method accepts any object that has all the sources that it might ask for.

${listing('framework.ts')}

## An application

The sources are keyed by an enum. A component may name one by the enum member or by its value.

${listing('shop.ts')}

## A component with state, a mixin and helpers

Methods reach each other through \`this\`. If the result of \`create\` calls one, \`create\` [needs its return type](limits.md#the-result-of-create-calls-another-method).

${listing('widgets.ts')}

## A component in plain JavaScript

This one asks for the user only some of the time, so \`data.user\` is optional.

${listing('greeting.js')}
`;
