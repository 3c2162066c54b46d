declare function mutation<Context>(options: { onError?: (error: Error, context: Context) => void; onMutate?: (id: string) => Promise<Context> }): void;

mutation({ // origin: mutation
  onError: (error, context) => console.log(context.previous),
  onMutate: async (id) => ({ previous: id }),
});
