// A framework that is generic in its sources can make and run components, as with the hand-written signature.
import { componentFactory, type ComponentFactory } from 'inferkit';
type Twin<Sources> = <Name extends keyof Sources, C>(
  c: C & { getDataDefinition: () => Record<Name, unknown>; create: (data: Pick<Sources, Name>) => string },
) => C;

function twinRun<Sources>(all: Sources): Twin<Sources> {
  return (c) => (c.create(all), c);
}
function run<Sources>(all: Sources): ComponentFactory<Sources, string> {
  return (c) => (c.create(all), c);
}

function twinBuiltIn<Sources extends { locale: string }>(build: Twin<Sources>) {
  build({ getDataDefinition: () => ({ locale: null }), create: (data) => data.locale });
}
function builtIn<Sources extends { locale: string }>() {
  componentFactory<Sources, string>()({
    getDataDefinition: () => ({ locale: null }),
    create: (data) => data.locale,
  });
}

// The same where only the name is generic.
interface Known {
  user: { name: string };
  locale: string;
}
function twinOf<Name extends keyof Known>(
  build: Twin<Known>,
  needs: Record<Name, null>,
  create: (data: Pick<Known, Name>) => string,
) {
  build({ getDataDefinition: () => needs, create });
}
function of<Name extends keyof Known>(
  needs: Record<Name, null>,
  create: (data: Pick<Known, Name>) => string,
) {
  componentFactory<Known, string>()({ getDataDefinition: () => needs, create });
}

export function unconstrained<Sources>() {}
export function unasked<Sources extends Known>(signedIn: boolean) {
  const build = componentFactory<Sources, string>();
  build({ getDataDefinition: () => ({ user: null }), create: (data) => data.user.name });
}

// A builder can hand a component on to another, and a mixin can be generic in its base.
const base = componentFactory<Known, string>();
export const counted: ComponentFactory<Known, string, {}, { id: number }> = (c) => ({ ...base(c), id: 1 });
const mixin = <Base extends { create(): string }>(component: Base) => base(component);
mixin({ create: () => '', size: 1 }).size.toFixed();
mixin({ create: () => '' }).create({});

// Two builders match only if they are for the same sources, names and added members.
base satisfies ComponentFactory<{ locale: string; user: { name: string } }, string>;
