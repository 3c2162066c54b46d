enum Mode {
  Light,
  Dark,
}
declare function atom<Value extends number>(first: Value): { set(next: Value): void };

const mode = atom(Mode.Light); // origin: atom
export const darken = () => mode.set(Mode.Dark);
