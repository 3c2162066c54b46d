interface Seat { number: number; cents: number }
declare const seats: Seat[];

const pairs = seats.map((seat) => [seat.number, seat.cents]); // origin: map

export function priceOf(seatNumber: number) {
  const prices = new Map<number, number>(pairs);
  return prices.get(seatNumber);
}
