// A list must mention every member of a union.
// Reported at https://github.com/microsoft/TypeScript/issues/53171
import { exhaustiveList } from 'inferkit';

type Suit = 'clubs' | 'hearts' | 'spades';
const suits = exhaustiveList<Suit>(); // the union has to be named once

suits(['spades', 'clubs', 'hearts']);
