// needs: 5.4
// The built-in stops a discriminated union from narrowing.
type Parcel = { state: 'sent'; carrier: string } | { state: 'held'; reason: string };
declare const bare: { value: Parcel | undefined }, blocked: { value: NoInfer<Parcel> | undefined };

(bare.value?.state === 'sent' ? undefined : bare.value)?.reason;
// @ts-expect-error still the whole union
(blocked.value?.state === 'sent' ? undefined : blocked.value)?.reason;
