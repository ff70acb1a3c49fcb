import { useQuery, type UseQueryOptions } from '@tanstack/react-query';
import { dataOf, http } from '../api/client.js';
import type { ProblemSummary } from '../api/types.js';
import { label } from '../format.js';

const PAGE_SIZE = 1000;

/** Every problem, or every one that has these words in it, in the order of the tracks. */
export const allProblems = (words = ''): UseQueryOptions<ProblemSummary[]> => ({
  queryKey: ['get', '/api/v1/problems', words],
  async queryFn({ signal }) {
    const problems: ProblemSummary[] = [];
    for (;;) {
      const query = { q: words || undefined, order: 'track' as const, limit: PAGE_SIZE, offset: problems.length };
      const { items } = await dataOf(http.GET('/api/v1/problems', { params: { query }, signal }));
      problems.push(...items);
      if (items.length < PAGE_SIZE) return problems;
    }
  },
});

/** Gives a problem's title. A retired problem is in no list, so its slug is spelt out as words. */
export function useTitles(): (slug: string) => string {
  const problems = useQuery(allProblems()).data;
  return (slug) => problems?.find((problem) => problem.slug === slug)?.title ?? label(slug);
}
