<script setup lang="ts">
import { withBase } from 'vitepress';
import { computed, ref } from 'vue';
import entries from './errors.generated.json';
import { finder } from './rank.js';

const find = finder(entries);
const pasted = ref('');
const answer = computed(() => find(pasted.value));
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
    <p v-if="pasted.trim() !== ''" aria-live="polite">{{ answer.verdict }}</p>
    <ol v-if="answer.entries.length > 0">
      <li v-for="{ title, link, failing } in answer.entries" :key="link">
        <a :href="withBase(`/${link.replace('.md', '.html')}`)">{{ title.replaceAll('`', '') }}</a>
        <code>{{ failing }}</code>
      </li>
    </ol>
  </div>
</template>
