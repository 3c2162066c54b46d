import { useState } from 'react';

export function Counter() {
  const [count, setCount] = useState(0);
  return <input value={count} onChange={(event) => setCount(event.target.value)} />;
}
