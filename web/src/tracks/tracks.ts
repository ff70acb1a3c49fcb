import type { UseQueryResult } from '@tanstack/react-query';
import { api } from '../api/client.js';
import type { Tracks, TrackStep } from '../api/types.js';

export const useTracks = (): UseQueryResult<Tracks, unknown> => api.useQuery('get', '/api/v1/tracks');

export const isDone = ({ solved, needed }: TrackStep): boolean => solved >= needed;

export const addressOf = ({ step, problem, lessonFirst }: NonNullable<Tracks['next']>): string =>
  lessonFirst ? `/lessons/${step}` : `/problems/${problem}`;
