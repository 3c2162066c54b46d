type Rule<T> = (value: T) => T;
declare function register<T, R extends Rule<T>>(name: string, rule: R): void;

const tenPercentOff: Rule<number> = (cents) => Math.round(cents * 0.9);

export function installRules() {
  register('ten-percent', tenPercentOff); // origin: register (also fair: constraint-failed)
}
