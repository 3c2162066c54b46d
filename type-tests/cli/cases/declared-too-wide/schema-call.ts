import { z } from 'zod';
declare function read<Schema extends z.ZodType>(schema: Schema): z.infer<Schema>;

const Person: z.ZodType = z.object({ name: z.string() });
export const name = read(Person).name; // origin: read
