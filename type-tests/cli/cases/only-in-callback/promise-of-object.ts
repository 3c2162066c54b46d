const load = () =>
  new Promise((resolve) => { // origin: Promise
    resolve({ id: 1, tags: ['new'] });
  });

export async function tags() {
  const { tags } = await load();
  return tags;
}
