import { QueryClient } from '@tanstack/react-query';
import createFetchClient from 'openapi-fetch';
import createQueryHooks from 'openapi-react-query';
import { ApiError, isPassing } from './errors.js';
import type { paths } from './schema.generated.js';
import { currentSession, onSessionChange, setSession } from './session.js';
import type { ProblemDetails } from './types.js';

async function refusal(response: Response): Promise<ApiError> {
  // A proxy in front of the server answers with a page of its own.
  const details = (await response.json().catch(() => null)) as ProblemDetails | null;
  return new ApiError(response.status, details?.detail ?? `The server answered with status ${response.status}.`);
}

async function send(request: Request): Promise<Response> {
  const token = currentSession()?.token;
  if (token) request.headers.set('Authorization', `Bearer ${token}`);
  const response = await fetch(request).catch(() => {
    throw new ApiError(0, 'The server cannot be reached. Check your connection.');
  });
  if (response.status === 401 && token === currentSession()?.token) setSession(null);
  if (!response.ok) throw await refusal(response);
  return response;
}

/** Every call either gives its data or throws an `ApiError`. */
export const http = createFetchClient<paths>({ fetch: send });

export const api = createQueryHooks(http);

export async function dataOf<T>(call: Promise<{ data?: T }>): Promise<T> {
  return (await call).data as T;
}

// The server is often on this very machine, so the browser's idea of being offline says nothing about it.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: 'always',
      refetchOnReconnect: true,
      retry: (tries, error) => tries < 1 && isPassing(error),
    },
    mutations: { networkMode: 'always' },
  },
});

onSessionChange(() => queryClient.clear());

/** Fetches again whatever these routes gave. */
export async function refresh(...routes: (keyof paths)[]): Promise<void> {
  await Promise.all(routes.map((route) => queryClient.invalidateQueries({ queryKey: ['get', route] })));
}
