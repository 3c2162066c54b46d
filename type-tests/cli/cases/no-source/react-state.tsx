import { useState } from 'react';

export function Picker() {
  const [picked, setPicked] = useState(); // origin: useState
  return <input onChange={(event) => setPicked(event.target.value)} />;
}
