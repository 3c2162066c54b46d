import { defineConfig, type Options } from 'tsup';

// tsup sets `baseUrl`, which TypeScript 6 deprecates. In tsconfig.json this option would break 5.x.
const compilerOptions = { ignoreDeprecations: '6.0' };
const shared: Options = { format: ['esm', 'cjs'], target: 'es2018', dts: { compilerOptions } };

// Each entry is built alone: a shared declaration chunk would be a module that users cannot name.
export default defineConfig([
  { ...shared, entry: { index: 'src/index.ts' } },
  { ...shared, entry: { react: 'src/react/index.ts' } },
  {
    ...shared,
    entry: { index: 'src/index.ts' },
    outDir: 'dist/legacy',
    dts: { only: true, compilerOptions: { ...compilerOptions, moduleSuffixes: ['.legacy', ''] } },
  },
]);
