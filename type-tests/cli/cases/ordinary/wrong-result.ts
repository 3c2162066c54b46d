declare const prices: number[];
export const labels: string[] = prices.map((price) => price * 2);
export const total: string = prices.reduce((sum, price) => sum + price, 0);
