import type { UseQueryOptions } from '@tanstack/react-query';
import { dataOf, http } from '../api/client.js';
import type { ProblemSummary } from '../api/types.js';

const PAGE_SIZE = 1000;

/** Every problem, or every one that has these words in it. */
export const allProblems = (words = ''): UseQueryOptions<ProblemSummary[]> => ({
  queryKey: ['get', '/api/v1/problems', words],
  async queryFn({ signal }) {
    const problems: ProblemSummary[] = [];
    for (;;) {
      const query = { q: words || undefined, limit: PAGE_SIZE, offset: problems.length };
      const { items } = await dataOf(http.GET('/api/v1/problems', { params: { query }, signal }));
      problems.push(...items);
      if (items.length < PAGE_SIZE) return problems;
    }
  },
});
