// An array of a union need not hold every member.
type Suit = 'clubs' | 'hearts' | 'spades';

['spades', 'clubs'] satisfies Suit[];
