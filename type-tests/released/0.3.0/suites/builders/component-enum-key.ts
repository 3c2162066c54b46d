// A source named by an enum member is received, as with the hand-written signature.
import { componentFactory } from 'inferkit';
enum Source {
  User = 'user',
  Locale = 'locale',
}
interface Sources {
  user: { name: string };
  locale: string;
}
declare function twin<Name extends keyof Sources>(c: {
  getDataDefinition: () => Record<Name, unknown>;
  create: (data: Pick<Sources, Name>) => string;
}): void;

twin({ getDataDefinition: () => ({ [Source.User]: null }), create: (data) => data.user.name });
componentFactory<Sources, string>()({
  getDataDefinition: () => ({ [Source.User]: null }),
  create: (data) => data.user.name,
});
componentFactory<Sources, string>()({
  getDataDefinition: () => ({ [Source.User]: true }),
  create: (data) => data.user.name,
});
