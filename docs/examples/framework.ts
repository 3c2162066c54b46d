import type { ComponentFactory } from 'inferkit';

type Names = { asks: 'needs'; creates: 'create'; receives: 'update' | 'destroy' };

interface Registered {
  uses(name: PropertyKey): boolean;
  create(): string;
  update(): void;
  destroy(): void;
}

export function createApp<Sources extends object>(sources: Sources) {
  const all: Registered[] = [];

  const register: ComponentFactory<Sources, string, Names> = (component) => {
    const uses = (name: PropertyKey): boolean => name in (component.needs?.() ?? {});
    const gather = (): Sources => {
      const data = { ...sources };
      for (const name in data) if (!uses(name)) delete data[name];
      return data;
    };
    all.push({
      uses,
      create: () => component.create(gather()),
      update: () => component.update?.(gather()),
      destroy: () => component.destroy?.(gather()),
    });
    return component;
  };

  return {
    register,
    render: (): string => all.map((each) => each.create()).join(' | '),
    set<Name extends keyof Sources>(name: Name, value: Sources[Name]): void {
      sources[name] = value;
      for (const each of all) if (each.uses(name)) each.update();
    },
    stop: (): void => all.splice(0).forEach((each) => each.destroy()),
  };
}
