// When some members of a guard's union are subtypes of the element, `refine` keeps only those, as an `if` does, and adds no intersections for the rest.
import { expectTypeOf } from 'expect-type';
import { refine } from 'inferkit';

interface Part {
  code: number;
}
interface Shelved extends Part {
  shelf: string;
}
interface Motor extends Shelved {
  code: 1;
  watts: number;
}
interface Battery extends Part {
  code: 2;
  volts: number;
}
declare function isElectric(part: Part): part is Motor | Battery;
declare const stock: Shelved[];

const byIf = stock.flatMap((part) => (isElectric(part) ? [part] : []));
expectTypeOf(byIf).toEqualTypeOf<Motor[]>();

const byRefine = stock.filter(refine(isElectric));
expectTypeOf(byRefine).toEqualTypeOf<Motor[]>();
byRefine.map((part) => part.watts);
