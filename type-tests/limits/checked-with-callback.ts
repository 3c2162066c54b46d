// The compiler checks a literal once without its untyped callbacks. It infers nothing from such a literal
// yet, so the condition is asked of the constraint, and a false answer ends the call.
import type { Checked, Extends, Not } from 'inferkit';
interface Button {
  id?: string;
  label?: string;
  onClick?: (event: { x: number }) => void;
}
type Named = { id: string } | { label: string };
declare function twin<T extends Button & Named>(button: T): T;
declare function button<T extends Button>(button: Checked<T, Extends<T, Named>, 'give an id or a label'>): T;

twin({ id: 'ok', onClick: (event) => event.x });
button({ id: 'ok', onClick: (event: { x: number }) => event.x });
// @ts-expect-error give an id or a label, although it has an id
button({ id: 'ok', onClick: (event) => event.x });
// @ts-expect-error give an id or a label
button({ onClick: (event: { x: number }) => event.x });

// A rule that the constraint passes is asked again of the whole value.
declare function unlabelled<T extends Button>(
  button: Checked<T, Not<Extends<T, { label: string }>>, 'remove the label'>,
): T;
unlabelled({ id: 'ok', onClick: (event) => event.x });
// @ts-expect-error remove the label
unlabelled({ label: 'ok', onClick: (event) => event.x });
