interface Job<Input, Failure> {
  input: Input;
  failure: Failure;
}
declare function lookUp<Input = unknown, Failure = Error>(id: string): Job<Input, Failure>;

export function retry<Input, Failure>(id: string, run: (job: Job<Input, Failure>) => void): void {
  const job = lookUp(id); // origin: lookUp
  run(job);
}
