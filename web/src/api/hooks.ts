import { useQuery } from '@tanstack/react-query';
import { api, dataOf, http } from './client.js';
import { setServerTime } from './clock.js';
import { useSession } from './session.js';
import type { ExamSummary, Role, ServerInfo, User } from './types.js';

/** The signed-in user as the server knows them now, since a role can change during a session. */
export function useUser(): User | undefined {
  const session = useSession();
  const me = api.useQuery('get', '/api/v1/me', {}, { enabled: Boolean(session), staleTime: 60_000 });
  return me.data ?? session?.user;
}

const RANKS: Role[] = ['learner', 'instructor', 'admin'];

export const useHasRole = (role: Role): boolean => RANKS.indexOf(useUser()?.role ?? 'learner') >= RANKS.indexOf(role);

export function useServerInfo(): ServerInfo | undefined {
  return useQuery({
    queryKey: ['get', '/api/v1/info'],
    async queryFn() {
      const info = await dataOf(http.GET('/api/v1/info'));
      setServerTime(info.time);
      return info;
    },
    refetchInterval: ({ state }) => (state.data?.spark === 'ready' ? 30_000 : 3000),
  }).data;
}

/** A learner sits one exam at a time, so a running one is the newest. */
export function useRunningExam(): ExamSummary | undefined {
  const isRunning = (exam: ExamSummary) => exam.state === 'running';
  return api
    .useQuery(
      'get',
      '/api/v1/exams',
      { params: { query: { limit: 1 } } },
      { refetchInterval: ({ state }) => (state.data?.items.some(isRunning) ? 30_000 : false) },
    )
    .data?.items.find(isRunning);
}
