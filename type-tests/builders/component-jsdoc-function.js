// A JSDoc `@type` on a function declaration types it, as a plain signature does.
// @ts-check
/** @typedef {{ user: { name: string }, locale: string }} Sources */
/** @typedef {<Name extends keyof Sources>(c: { getDataDefinition: () => Record<Name, unknown>, create: (data: Pick<Sources, Name>) => string }) => typeof c} Twin */

/** @type {Twin} */
export function twin(component) {
  return component;
}
// @ts-expect-error locale was not asked for
twin({ getDataDefinition: () => ({ user: null }), create: (data) => data.locale });

/** @type {import('inferkit').ComponentFactory<Sources, string>} */
export function createComponent(component) {
  return component;
}
// @ts-expect-error locale was not asked for
createComponent({ getDataDefinition: () => ({ user: null }), create: (data) => data.locale });
