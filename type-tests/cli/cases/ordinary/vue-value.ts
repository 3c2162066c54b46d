import { computed, ref } from 'vue';

const count = ref(0);
count.value = 'three';
export const double = computed(() => count * 2);
