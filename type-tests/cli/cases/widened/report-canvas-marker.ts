interface Handle<T> { jsonValue(): Promise<T> }
type Unboxed<Arg> = Arg extends Handle<infer T> ? T
  : Arg extends [infer A, infer B, infer C] ? [Unboxed<A>, Unboxed<B>, Unboxed<C>]
  : Arg extends Array<infer T> ? Array<Unboxed<T>>
  : Arg;
type PageFunction<Arg, R> = string | ((arg: Unboxed<Arg>) => R | Promise<R>);
interface Page {
  evaluate<R, Arg>(pageFunction: PageFunction<Arg, R>, arg: Arg): Promise<R>;
}
interface Board { colourAt(row: number, column: number): string }

export async function readColour(page: Page, board: Handle<Board>, row: number, column: number) {
  const colour = await page.evaluate( // origin: evaluate
    ([target, r, c]) => target.colourAt(r, c),
    [board, row, column],
  );
  return colour;
}
