declare function keysOf<Table>(table: Table): (keyof Table)[];
declare function open(page: 'home' | 'about'): void;

const routes: Record<string, string> = { home: '/', about: '/about' };
keysOf(routes).forEach((page) => open(page)); // origin: keysOf
