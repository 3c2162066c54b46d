declare function computed<T>(read: () => T): { value: T };

export const total = computed(() => (total.value > 1 ? 1 : 2) * total.value + [total.value].length && total.value); // origin: computed
