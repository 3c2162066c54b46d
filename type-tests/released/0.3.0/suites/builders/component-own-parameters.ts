// The builder hands back its argument, so a method can still be called as it was written.
import { componentFactory } from 'inferkit';
interface Sources {
  user: { name: string };
  locale: string;
}
const component = componentFactory<Sources, string, { receives: 'update' | 'destroy' }>();

const built = component({ create: () => '', update(data, reason?: string) {}, destroy() {} });
built.destroy();
built.update({}, 'resize');
// A framework passes the data whether the method declares it or not.
built.destroy({});
built.create({});
const narrow = component({
  getDataDefinition: () => ({ user: null, locale: null }),
  create: (data: { locale: string }) => data.locale,
});
narrow.create({ locale: 'en' });
narrow.create({ locale: 'en', user: { name: 'Ada' } });
