/**
 * A member that makes a type differ from its twin in a second installed copy of inferkit. Without it the
 * compiler compares the two all through their recursion, and gives up with "excessive stack depth". With it,
 * it falls back on their `generic` members. A protected member matches only its own declaration.
 */
export declare class PerInstalledCopy {
  protected readonly own: never;
}
