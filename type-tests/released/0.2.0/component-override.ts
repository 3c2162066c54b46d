import { componentFactory } from 'inferkit';

const blank = componentFactory<{ locale: string }>()({
  getDataDefinition: () => ({ locale: null }),
  create: () => 0,
});
export const sized: typeof blank = { ...blank, create: (data) => data.locale.length };
