declare function cell<T>(first: T): { set(value: T): void };
type Theme = { dark: true; contrast: number } | { dark: false };
const light: Theme = { dark: false };

const theme = cell(light); // origin: cell
theme.set({ dark: true, contrast: 2 });
