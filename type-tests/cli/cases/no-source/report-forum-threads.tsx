interface QueryConfig<TResult, TError> {
  staleTime?: number;
  onSuccess?: (data: TResult) => void;
  onError?: (error: TError) => void;
}
type QueryState<TResult, TError> =
  | { status: 'loading'; data: undefined; error: null }
  | { status: 'error'; data: undefined; error: TError }
  | { status: 'success'; data: TResult; error: null };
declare function useQuery<TResult, TError = unknown>(
  key: string,
  load: () => Promise<TResult>,
  config?: QueryConfig<TResult, TError>,
): QueryState<TResult, TError>;
declare function loadThreads(): Promise<{ id: number; subject: string }[]>;

export function Threads() {
  const { status, data, error } = useQuery('threads', loadThreads, { staleTime: 60_000 }); // origin: useQuery

  if (status === 'loading') return <p>One moment</p>;
  if (status === 'error') return <p>Failed: {error.message}</p>;
  return <ul>{data.map((thread) => <li key={thread.id}>{thread.subject}</li>)}</ul>;
}
