interface Translation { id: string; message: string }
declare const translations: Translation[];

export const catalogue = translations.reduce((byId, entry) => { // origin: reduce
  if (entry.message === '') return byId;
  byId[entry.id] = entry.message;
  return byId;
}, {});
