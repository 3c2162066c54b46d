/** What has no keys to look into. A branded primitive is assignable to it too. */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined | void;

/** The primitive of a literal, or `never`. A brand is an intersection with an object type, which no plain literal is assignable to. */
export type PrimitiveOf<T> = T extends object
  ? never
  : T extends string
    ? string
    : T extends number
      ? number
      : T extends boolean
        ? boolean
        : T extends bigint
          ? bigint
          : T extends symbol
            ? symbol
            : never;
