declare function attempt<T>(run: () => T): T;
export function main() {
  try {
    return attempt(() => 1);
  } catch (error) {
    return attempt(() => error.message);
  }
}
