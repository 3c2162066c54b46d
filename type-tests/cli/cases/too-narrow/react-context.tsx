import { createContext, useContext } from 'react';
interface Session { user: string }
declare const session: Session;

const Context = createContext(null); // origin: createContext
export const App = () => <Context.Provider value={session} />;
export const useUser = () => useContext(Context)?.user;
