import { z } from 'zod';

const roles = ['admin', 'guest'];
const Role = z.enum(roles); // origin: enum
export const role: 'admin' | 'guest' = Role.parse('admin');
