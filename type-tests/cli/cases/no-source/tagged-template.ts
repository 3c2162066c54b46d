declare function sql<Row>(text: TemplateStringsArray, ...values: unknown[]): Row[];
declare function print(name: string): void;

const names = sql`select name from users where id = ${1}`; // origin: sql
names.forEach((name) => print(name));
