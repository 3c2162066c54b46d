import { z } from 'zod';

const User = z.object({ name: z.string(), age: z.number().optional() });
const user = User.parse({});
export const all = [user.email, user.age.toFixed()];
