// Callbacks that annotate nothing can cost the half-annotated ones their types.
declare function commands<Inputs>(all: {
  [Name in keyof Inputs]: (env: Date, input: Inputs[Name]) => void;
}): Inputs;

commands({ quit: () => {}, echo: (env, input: unknown) => {}, rename: (env, input: string) => {} });
