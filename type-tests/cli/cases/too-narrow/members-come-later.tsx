import { useState } from 'react';

export function Form() {
  const [errors, setErrors] = useState({}); // origin: useState
  return <p onClick={() => setErrors({ email: 'Required' })}>{errors.email}</p>;
}
