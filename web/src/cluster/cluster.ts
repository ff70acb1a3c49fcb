import type { UseQueryResult } from '@tanstack/react-query';
import { api, refresh } from '../api/client.js';
import type { Cluster } from '../api/types.js';

const POLL_MS = 5000;

/** The learner's cluster, which is the exam's while one is sat on a cluster. Asking does not start it. */
export const useCluster = (): UseQueryResult<Cluster, unknown> =>
  api.useQuery('get', '/api/v1/cluster', {}, { refetchInterval: POLL_MS, gcTime: 0 });

export const refreshCluster = (): Promise<void> => refresh('/api/v1/cluster');

export const refreshFiles = (): Promise<void> =>
  refresh('/api/v1/cluster', '/api/v1/cluster/files', '/api/v1/cluster/files/preview');
