interface Employee { id: number; email: string }
interface Fields extends Employee { badges: { label: string }[] }
interface EmployeeArgs {
  where?: { email?: string };
  take?: number;
  select?: { id?: boolean; email?: boolean; badges?: boolean } | null;
  include?: { badges?: boolean } | null;
}
type SelectSubset<T, U> = { [K in keyof T]: K extends keyof U ? T[K] : never };
type Found<A> = A extends { select: infer S } | { include: infer S }
  ? { [K in keyof S & keyof Fields]: Fields[K] } & (A extends { include: any } ? Employee : unknown)
  : Employee;
declare const db: {
  employee: { findMany<T extends EmployeeArgs>(args?: SelectSubset<T, EmployeeArgs>): Promise<Found<T>[]> };
};

export async function listStaff(email?: string) {
  const filters: EmployeeArgs = {};
  if (email) {
    filters.where = { email };
    filters.take = 1;
  }

  const staff = await db.employee.findMany({ ...filters, include: { badges: true } }); // origin: findMany (also fair: widened)

  return staff.map((person) => `${person.email}: ${person.badges.length}`);
}
