interface Paged<TPage> { pages: TPage[] }
interface FeedOptions<TPage, TError, TData, TPageParam> {
  queryKey: readonly unknown[];
  queryFn: (context: { pageParam: TPageParam }) => Promise<TPage>;
  initialPageParam: TPageParam;
  getNextPageParam: (last: TPage) => TPageParam | undefined;
  select?: (data: Paged<TPage>) => TData;
  retry?: (count: number, error: TError) => boolean;
}
declare function infiniteQueryOptions<TPage, TError = Error, TData = Paged<TPage>, TPageParam = unknown>(
  options: FeedOptions<TPage, TError, TData, TPageParam>,
): FeedOptions<TPage, TError, TData, TPageParam>;

interface ArticlePage { titles: string[]; after?: number }
interface HttpError extends Error { status: number }
declare function loadArticles(after: number, size: number): Promise<ArticlePage>;

export const articleFeed = (size: number) =>
  infiniteQueryOptions<ArticlePage, HttpError>({ // origin: infiniteQueryOptions
    queryKey: ['articles', size],
    queryFn: async ({ pageParam }) => {
      const page = await loadArticles(pageParam, size);
      return page;
    },
    initialPageParam: 0,
    getNextPageParam: (last) => last.after,
  });
