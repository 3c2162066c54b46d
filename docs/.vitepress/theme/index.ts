import TwoslashFloatingVue from '@shikijs/vitepress-twoslash/client';
import '@shikijs/vitepress-twoslash/style.css';
import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { defineAsyncComponent } from 'vue';
import './examples.css';
import './pages.css';
import './wide.css';

/** The default search box keeps 64 characters, which would cut off most pasted errors. */
function acceptLongQueries({ target }: Event): void {
  if (target instanceof Element && target.id === 'localsearch-input') target.removeAttribute('maxlength');
}

const theme: Theme = {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component(
      'ErrorFinder',
      defineAsyncComponent(() => import('../finder/ErrorFinder.vue')),
    );
    // A hover is placed before it has its text, and would then run off a phone's screen.
    app.use(TwoslashFloatingVue, { themes: { twoslash: { handleResize: true } } });
    if (typeof document !== 'undefined') document.addEventListener('focusin', acceptLongQueries);
  },
};

export default theme;
