import { useState } from 'react';

export function Tags({ draft }: { draft: string }) {
  const [tags, setTags] = useState([]); // origin: useState
  return <button onClick={() => setTags([...tags, draft])}>{tags.length}</button>;
}
