declare function useSelector<State = unknown, Selected = unknown>(select: (state: State) => Selected): Selected;
interface RootState { cart: { count: number } }

export const count = useSelector((state) => state.cart.count); // origin: useSelector (also fair: only-in-callback)
