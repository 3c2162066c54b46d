declare function create<State>(make: (set: (change: (state: State) => Partial<State>) => void) => State): () => State;

const useCounter = create((set) => ({ // origin: create
  count: 0,
  increase: () => set((state) => ({ count: state.count + 1 })),
}));
export const { count } = useCounter();
