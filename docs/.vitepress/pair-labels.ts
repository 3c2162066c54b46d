import type { MarkdownRenderer } from 'vitepress';

const PAGES_OF_PAIRS = /^(cookbook\/|start\.md|index\.md)/;

/** Marks an example that is not true of the compiler and options that the hovers come from. */
export const NO_HOVERS = 'no-hovers';

/** A first line that tells the tests how to compile an example. */
export const SETTING = /^\/\/ (needs|before|strict|declaration): (.*)\n/;

const WORDING: Record<string, string> = { needs: 'From TypeScript ', before: 'Before TypeScript ' };

/**
 * Labels the first two examples under each heading, which are the code without the fix and with it. An example's
 * setting becomes a label too.
 */
export function pairLabels(markdown: MarkdownRenderer): void {
  const renderFence = markdown.renderer.rules.fence!;
  markdown.renderer.rules.fence = (tokens, index, options, page, renderer) => {
    const sinceHeading = tokens.slice(
      tokens.findLastIndex(({ type }, at) => type === 'heading_open' && at < index) + 1,
      index + 1,
    );
    const examples = sinceHeading.filter(({ type, info }) => type === 'fence' && /^(tsx?|js)\b/.test(info));
    const label =
      PAGES_OF_PAIRS.test(page.relativePath) && ['Without', 'With'][examples.indexOf(tokens[index]!)];
    const token = tokens[index]!;
    const [, name, value] = SETTING.exec(token.content) ?? [];
    if (name === 'before' || name === 'strict') token.info += ` ${NO_HOVERS}`;
    const setting = name ? `<span class="setting">${WORDING[name] ?? `With ${name}: `}${value}</span>` : '';
    const html = renderFence(tokens, index, options, page, renderer);
    return label || setting
      ? `<p class="pair-label ${(label || '').toLowerCase()}">${label || ''}${setting}</p>${html}`
      : html;
  };
}
