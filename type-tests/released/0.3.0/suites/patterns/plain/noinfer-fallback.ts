// The preset adds itself to the choices.
import { expectTypeOf } from 'expect-type';

declare function dropdown<T extends string>(choices: T[], preset: T): T;

const size = dropdown(['s', 'm'], 'xl');
expectTypeOf(size).toEqualTypeOf<'s' | 'm' | 'xl'>();
