/** A key as it is at run time. `0` and `'0'`, or an enum member and its value, differ only to `keyof`. */
export type KeyName<Key> = Key extends string | number ? `${Key}` : Key;

/** The members of the union `Keys` that are the run-time key `Key`. */
export type KeysNamed<Keys, Key> = Keys extends unknown
  ? KeyName<Key> extends KeyName<Keys>
    ? Keys
    : never
  : never;
