declare function task<Context>(steps: { prepare: (id: string) => Context; cleanup: (context: Context) => void }): void;

task({ // origin: task
  cleanup: (context) => context.lock,
  prepare: (id) => ({ lock: id }),
});
