import { join } from 'node:path';
import { transformerTwoslash } from '@shikijs/vitepress-twoslash';
import ts from 'typescript';
import { defineConfig, type DefaultTheme } from 'vitepress';
import { copyIncludes } from '../../scripts/generate/copies.js';
import { families, pageTitle } from '../../scripts/generate/families.js';
import { llmsText, SECTIONS } from '../../scripts/generate/llms.js';
import { root, writeFiles } from '../../type-tests/harness/files.js';
import { slugify } from '../../type-tests/harness/markdown.js';
import { titleOf } from '../../type-tests/harness/recipes.js';
import { errorMarks } from './error-marks.js';
import { NO_HOVERS, pairLabels } from './pair-labels.js';
import { miniSearch } from './search.js';

writeFiles(join(root, 'docs'), copyIncludes());

const pages = (...paths: string[]): DefaultTheme.SidebarItem[] =>
  paths.map((path) => ({ text: titleOf(path), link: `/${path.replace(/(index)?\.md$/, '')}` }));

const reference: DefaultTheme.SidebarItem[] = Object.entries(families).map(([text, section]) => ({
  text,
  collapsed: true,
  items: Object.entries(section).map(([slug, names]) => ({
    text: pageTitle(names),
    link: `/reference/${slug}`,
  })),
}));

/** Without the hovers and the source to copy, whose words would be found too. The error index only repeats the recipes. */
const searchable = (source: string, path: string): string =>
  path === 'symptoms.md'
    ? ''
    : source.replace(/^```\w+/gm, '```txt').replace(/<!--@include.*|^::: details[^]*?^:::$/gm, '');

export default defineConfig({
  title: 'inferkit',
  description: "Make TypeScript's generic inference do what you meant",
  base: process.env.SITE_BASE ?? '/',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  themeConfig: {
    nav: [
      { text: 'Start', link: '/start' },
      { text: 'Find your error', link: '/symptoms' },
      { text: 'Causes', link: '/causes/' },
      { text: 'Patterns', link: '/patterns' },
      { text: 'Reference', link: '/reference/' },
    ],
    search: {
      provider: 'local',
      options: {
        miniSearch,
        _render: (source, env, markdown) => markdown.render(searchable(source, env.relativePath), env),
      },
    },
    sidebar: Object.entries(SECTIONS).flatMap(([text, paths]) => [
      { text, items: pages(...paths) },
      ...(text === 'Recipes' ? [{ text: 'Reference', link: '/reference/', items: reference }] : []),
    ]),
  },
  buildEnd: ({ outDir }) =>
    writeFiles(outDir, { 'llms.txt': llmsText((page) => page.replace(/md$/, 'html')) }),
  vite: {
    plugins: [
      {
        // A page has no dead code, and looking for some in its deeply nested calls takes a fifth of the build.
        name: 'keep-pages-whole',
        transform: (_code, path) =>
          path.endsWith('.md') ? { moduleSideEffects: 'no-treeshake' } : undefined,
      },
    ],
  },
  markdown: {
    languages: ['js', 'ts', 'tsx'],
    // The repository's rule for anchors, so that one link works there and here.
    anchor: { slugify },
    config: pairLabels,
    codeTransformers: [
      errorMarks(),
      transformerTwoslash({
        explicitTrigger: false,
        // Hovers are slow to build, so they go to the examples that use the package, with one compiler's answers.
        filter: (language, code, options) =>
          /^(tsx?|js)$/.test(language) &&
          /['(]inferkit/.test(code) &&
          !code.includes("from './") &&
          !Object.values(options.meta ?? {})
            .join()
            .includes(NO_HOVERS),
        twoslashOptions: {
          compilerOptions: { checkJs: true, jsx: ts.JsxEmit.ReactJSX, types: [], lib: ['lib.es2022.d.ts'] },
          handbookOptions: { noErrors: true },
          shouldGetHoverInfo: (name) => name.length > 2,
        },
      }),
    ],
  },
});
