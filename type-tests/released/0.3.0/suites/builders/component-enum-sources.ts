// Where the sources are keyed by a string enum, the plain key names one, as it does for `define`.
import { componentFactory } from 'inferkit';
enum Source {
  User = 'user',
  Cart = 'cart',
}
const component = componentFactory<Record<Source, number>>();

component({ getDataDefinition: () => ({ user: null }), create: (data) => data.user + 1 });
