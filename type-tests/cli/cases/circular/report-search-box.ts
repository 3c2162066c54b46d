interface Ref<T> { readonly value: T }
declare function computed<T>(getter: () => T): Ref<T>;
declare function useTemplateRef<T>(key: string): Ref<T | null>;
declare function mount<Props, Exposed>(
  component: (props: Props) => Exposed,
  props: Props,
): Exposed;
declare const TextInput: (props: { classes: Record<string, boolean | undefined> }) => { active: boolean };

const input = useTemplateRef<typeof rendered>('input');
const highlighted = computed(() => input.value?.active); // origin: computed

const rendered = mount(TextInput, {
  classes: { 'search--active': highlighted.value },
});

export { highlighted };
