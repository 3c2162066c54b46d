/**
 * `Top extends T` asks whether `T` is `unknown` or `any`. Without `strictNullChecks`, `unknown extends T`
 * is also true of every object type whose members are all optional, and `{} | null | void` fits the union of
 * such a type with `null` and `void`. An object that shares no key with it does not, nor `0` a record.
 */
export type Top = {} | null | void | 0 | { '~unlike': 0 };
