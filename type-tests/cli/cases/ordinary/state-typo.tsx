import { useState } from 'react';

export function Form() {
  const [form] = useState({ names: [], title: '' });
  return <b>{form.heading}</b>;
}
