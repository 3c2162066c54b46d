declare const people: { team: string; name: string }[];
export const teams = people.reduce((all, person) => { // origin: reduce
  (all[person.team] ??= []).push(person.name);
  return all;
}, {});
