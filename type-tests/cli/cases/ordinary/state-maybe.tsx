import { useState } from 'react';

export function Name({ saved }: { saved?: string }) {
  const [name, setName] = useState('');
  return <button onClick={() => setName(saved)}>{name}</button>;
}
