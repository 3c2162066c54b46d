import { componentFactory } from 'inferkit';

const blank = componentFactory<{ locale: string }>()({
  getDataDefinition: () => ({ locale: null }),
  create: () => 0,
});
export const sized: typeof blank = { ...blank, create: (data) => data.locale.length };

// These compile against 0.3.0, and must go on compiling.
blank.create();
blank.create({ locale: 'en' });
// @ts-expect-error it reads data that the component does not ask for (strict)
export const named: typeof blank = { ...blank, create: (data) => data.user.length };
// @ts-expect-error a locale is a string
blank.create({ locale: 1 });
export const withNoData: () => number = blank.create;
