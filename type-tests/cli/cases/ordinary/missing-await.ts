declare function retry<T>(run: () => Promise<T>): Promise<T>;
declare function loadUser(): Promise<{ name: string }>;
declare function greet(user: { name: string }): void;

export async function main() {
  const user = retry(loadUser);
  greet(user);
  return user.name;
}
