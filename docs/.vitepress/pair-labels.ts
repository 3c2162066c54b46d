import type { MarkdownRenderer } from 'vitepress';

const PAGES_OF_PAIRS = /^(cookbook\/|start\.md|index\.md)/;

/** Labels the first two examples under each heading, which are the code without the fix and with it. */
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
    const html = renderFence(tokens, index, options, page, renderer);
    return label ? `<p class="pair-label ${label.toLowerCase()}">${label}</p>${html}` : html;
  };
}
