import { useEffect, useState } from 'react';
interface User { name: string }
declare function loadUser(): Promise<User>;

export function Name() {
  const [user, setUser] = useState(null); // origin: useState
  useEffect(() => void loadUser().then((loaded) => setUser(loaded)), []);
  return <b>{user ? user.name : '…'}</b>;
}
