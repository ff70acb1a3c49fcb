import { useSyncExternalStore } from 'react';
import { readStored, writeStored } from '../storage.js';
import type { Session } from './types.js';

let session = readStored<Session>('session');
const listeners = new Set<() => void>();

function change(next: Session | null): void {
  if (next?.token === session?.token) return;
  session = next;
  for (const listener of listeners) listener();
}

export const currentSession = (): Session | null => session;

export function setSession(next: Session | null): void {
  writeStored('session', next);
  change(next);
}

export function onSessionChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useSession = (): Session | null => useSyncExternalStore(onSessionChange, currentSession);

/** A storage key that is the signed-in user's alone, since a classroom computer has many. */
export const ownKey = (key: string): string => `${session?.user.id}.${key}`;

// Signing in or out in one tab does so in all.
addEventListener('storage', () => change(readStored<Session>('session')));
