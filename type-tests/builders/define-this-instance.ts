// Accepted, since "a nested instance is accepted whole" (reference/exactly.md), and `this` is one.
import { define } from 'inferkit';

export class Widget {
  draw(): void {}
  event() {
    return define<{ source: Widget }>()({ source: this });
  }
  // Control, passes.
  cast() {
    return define<{ source: Widget }>()({ source: this as Widget });
  }
}
