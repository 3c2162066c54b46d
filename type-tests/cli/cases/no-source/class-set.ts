export class Listeners {
  private readonly all = new Set(); // origin: Set

  add(listener: (event: string) => void) {
    this.all.add(listener);
  }
  emit(event: string) {
    this.all.forEach((listener) => listener(event));
  }
}
