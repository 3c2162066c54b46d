type Bound = number | bigint | Date;
declare function limitsOf<N extends Bound = Bound>(field: string): { least?: N };

export const leastAge = (): number | null => limitsOf('age').least ?? null; // origin: limitsOf
