declare function useState<S>(first: S): [S, (next: S) => void];

const [tags, setTags] = useState([]);

export function addTag(draft: string) {
  setTags([...tags, draft]);
}
