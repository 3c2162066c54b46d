declare function on(listener: ((text: string) => void) | ((code: number, reason: string) => void)): void;

on((text) => text.trim()); // origin: on
