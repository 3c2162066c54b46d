import { useState } from 'react';

export function Form({ error }: { error: Error }) {
  const [form, setForm] = useState({ names: [], error: null }); // origin: useState
  return <button onClick={() => setForm({ names: ['Ada'], error })}>{form.names.length}</button>;
}
