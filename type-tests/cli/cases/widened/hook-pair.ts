declare function useMemo<T>(make: () => T, dependencies: unknown[]): T;

const pair = useMemo(() => [true, () => {}], []); // origin: useMemo
const [isOpen, toggle] = pair;
toggle();
