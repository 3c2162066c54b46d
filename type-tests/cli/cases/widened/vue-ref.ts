import { ref } from 'vue';
type Size = 'small' | 'large';
declare function resize(size: Size): void;

const size = ref('small'); // origin: ref
resize(size.value);
