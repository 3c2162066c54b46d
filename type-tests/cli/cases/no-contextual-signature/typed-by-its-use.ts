declare function stable<Callback extends Function>(callback: Callback): Callback;
declare function onResize(listener: (width: number) => void): void;

const listener = stable((width) => width > 600); // origin: stable
export const start = () => onResize(listener);
