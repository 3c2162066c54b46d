import { z } from 'zod';

const shape: z.ZodRawShape = { name: z.string() };
const Person = z.object(shape); // origin: object
export const upper = Person.parse({}).name.toUpperCase();
