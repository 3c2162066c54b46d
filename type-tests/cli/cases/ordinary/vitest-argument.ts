import { vi } from 'vitest';

const add = vi.fn((a: number, b: number) => a + b);
add(1, '2');
add.mockReturnValue('three');
