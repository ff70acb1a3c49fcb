import type { UseQueryResult } from '@tanstack/react-query';
import { api } from '../api/client.js';
import type { Membership } from '../api/types.js';

export const useMemberships = (): UseQueryResult<{ items: Membership[] }, unknown> =>
  api.useQuery('get', '/api/v1/me/classes');
