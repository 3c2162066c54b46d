// Known values stay visible to completion and inference, and any other string is still accepted.
import { expectTypeOf } from 'expect-type';
import type { Suggest } from 'inferkit';

type Colour = Suggest<'red' | 'green'>;
declare function paint<const Chosen extends Colour>(colour: Chosen): Chosen;

expectTypeOf(paint('red')).toEqualTypeOf<'red'>();
expectTypeOf(paint('#0af')).toEqualTypeOf<'#0af'>();
expectTypeOf<Extract<Colour, 'red' | 'green'>>().toEqualTypeOf<'red' | 'green'>();

declare function weigh(weight: Suggest<400 | 700>): void;
weigh(550);
