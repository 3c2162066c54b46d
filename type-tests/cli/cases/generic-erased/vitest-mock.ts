import { vi } from 'vitest';
declare function read<T>(key: string, fallback: T): T;

const spy = vi.fn(read); // origin: fn
export const size: number = spy('size', 1);
