/**
 * @template T
 * @param {T} first
 * @returns {{ value: T }}
 */
const cell = (first) => ({ value: first });

const selected = cell({}); // origin: cell
/** @param {string} key */
export const select = (key) => { selected.value[key] = true; };
