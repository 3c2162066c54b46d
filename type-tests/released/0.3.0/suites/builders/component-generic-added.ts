// A builder whose added members are a type parameter can be implemented, as the hand-written signature can.
import type { ComponentFactory } from 'inferkit';
interface Sources {
  locale: string;
}
type Twin<Added> = <C>(c: C & { create: (data: Sources) => string }) => C & Added;

const twin =
  <Added extends object>(added: Added): Twin<Added> =>
  (c) => ({ ...c, ...added });
const plugin =
  <Added extends object>(added: Added): ComponentFactory<Sources, string, {}, Added> =>
  (c) => ({ ...c, ...added });
