import { ref } from 'vue';

const todos = ref([]); // origin: ref
todos.value.push({ text: 'Water the plants', done: false });
