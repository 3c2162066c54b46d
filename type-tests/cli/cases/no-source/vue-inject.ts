import { inject } from 'vue';

interface Theme { accent: string }
const theme = inject('theme'); // origin: inject (no fix)
export const accent = theme.accent;
