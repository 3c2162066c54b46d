type FieldValues = Record<string, any>;
type Path<T> = T extends any
  ? { [K in keyof T & string]-?: T[K] extends object ? K | `${K}.${Path<T[K]>}` : K }[keyof T & string]
  : never;
interface Form<Values extends FieldValues> {
  register<Name extends Path<Values> = Path<Values>>(name: Name): { name: Name; onBlur(): void };
}
declare function useForm<Values extends FieldValues = FieldValues>(): Form<Values>;

export function ContactFields<Values extends { phone: string }>() {
  const { register } = useForm<Values>();

  return (
    <fieldset>
      <input {...register('phone')} placeholder="Phone" /> // origin: register (also fair: constraint-failed)
    </fieldset>
  );
}
