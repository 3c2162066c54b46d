interface Sources {
  cart: number[];
  locale: string;
}
interface Widget {
  needs?: () => object;
  create: (data: Partial<Sources>) => string;
}

export const basket: Widget = {
  needs: () => ({ cart: null }),
  create: (data) => `${data.cart}`,
  //       ^? (parameter) data: Partial<Sources>
};
