import { useState } from 'react';
interface User { name: string }

export function Choice({ user }: { user: User }) {
  const [, choose] = useState(null); // origin: useState
  return <button onClick={() => choose(user)} />;
}
