import { expectTypeOf } from 'expect-type';
import { exhaustiveList, type ExhaustiveList } from 'inferkit';

const sides = exhaustiveList<'left' | 'right'>();
expectTypeOf(sides).toEqualTypeOf<ExhaustiveList<'left' | 'right'>>();
expectTypeOf(sides(['right', 'left'])).toEqualTypeOf<['right', 'left']>();
export const annotated: ('left' | 'right')[] = sides(['right', 'left']);
const frozen = ['left', 'right'] as const;
expectTypeOf(sides(frozen)).toEqualTypeOf<readonly ['left', 'right']>();

// The type of these mentions every member, and the value need not.
declare const side: 'left' | 'right', some: ('left' | 'right')[], perhaps: ['left', 'right'?], anything: any;

enum Level {
  Low,
  High,
}
enum Colour {
  Red = 'red',
  Blue = 'blue',
}
expectTypeOf(exhaustiveList<Level>()([Level.High, Level.Low])).toEqualTypeOf<[Level.High, Level.Low]>();
exhaustiveList<Colour>()([Colour.Red, Colour.Blue]);
// (strict)
expectTypeOf(exhaustiveList<1 | boolean | null>()([1, true, false, null])).toEqualTypeOf<
  [1, true, false, null]
>();

expectTypeOf(exhaustiveList<never>()([])).toEqualTypeOf<[]>();
exhaustiveList<1 | '1'>()([1, '1']);
