<script setup lang="ts">
import { withBase } from 'vitepress';
import { computed, ref } from 'vue';
import entries from './errors.generated.json';
import { finder } from './rank.js';

const SHOWN = 5;

const find = finder(entries);
const pasted = ref('');
const found = computed(() => find(pasted.value).slice(0, SHOWN));
</script>

<template>
  <div class="error-finder">
    <textarea
      v-model="pasted"
      rows="4"
      aria-label="Your error"
      placeholder="Paste the whole error here, with its indented lines."
      spellcheck="false"
    />
    <ol v-if="found.length > 0" aria-live="polite">
      <li v-for="{ title, link, failing } in found" :key="link">
        <a :href="withBase(`/${link.replace('.md', '.html')}`)">{{ title.replaceAll('`', '') }}</a>
        <code>{{ failing }}</code>
      </li>
    </ol>
    <p v-else-if="pasted.trim() !== ''" aria-live="polite">
      No recipe matches this error. Try the search at the top, with words for what you are doing.
    </p>
  </div>
</template>
