// If the asking method may be absent, its data may be absent, as for a key that is named only some of the time.
import { expectTypeOf } from 'expect-type';
import { componentFactory } from 'inferkit';
interface Sources {
  user: { name: string };
  locale: string;
}
const component = componentFactory<Sources, string>();
declare const signedIn: boolean;

component({
  ...(signedIn ? { getDataDefinition: () => ({ user: null }) } : {}),
  create: (data) => data.user?.name ?? '',
});

declare const needy: { getDataDefinition?(): { user: null }; create(data: Pick<Sources, 'user'>): string };
declare const modest: {
  getDataDefinition?(): { user: null };
  create(data: Partial<Sources>): string;
  label?: string;
};
component(modest).label?.trim();

// Each member of a union gets the data that it asks for itself.
const asks = { getDataDefinition: () => ({ user: null }) };
component(signedIn ? { ...asks, create: (data) => data.user.name } : { create: () => '' });

// Only the method that may be absent makes its data optional.
componentFactory<Sources, string, { asks: 'needs' | 'wants' }>()({
  needs: () => ({ locale: null }),
  wants: signedIn ? () => ({ user: null }) : undefined,
  // (strict)
  create: (data) => (expectTypeOf(data).toEqualTypeOf<{ locale: string; user?: { name: string } }>(), ''),
});
