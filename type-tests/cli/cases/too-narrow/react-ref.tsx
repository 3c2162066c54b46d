import { useRef } from 'react';

export function Field() {
  const input = useRef(null); // origin: useRef
  return <input ref={input} onBlur={() => input.current?.focus()} />;
}
