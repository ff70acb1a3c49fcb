import anyAscii from 'any-ascii';
import { usernameSchema } from '../../auth/auth.schemas.js';
import type { Person } from './people.js';

/** Leaves room for a number within the 64 characters of a username. */
const MAX_STEM_LENGTH = 56;
const MAX_MADE_UP_LENGTH = 30;

function spelled(text: string): string {
  const words = anyAscii(text)
    .toLowerCase()
    .replace(/['`]/g, '')
    .match(/[a-z0-9]+(-[a-z0-9]+)*/g);
  return (words ?? []).join('.').slice(0, MAX_MADE_UP_LENGTH).replace(/[.-]$/, '');
}

/** The one in the list, or else the start of the address, or else the name in Latin letters. */
export function wantedUsername({ username, email, name }: Person): string {
  const mailbox = email?.split('@')[0]?.toLowerCase();
  return username ?? (usernameSchema.safeParse(mailbox).data || spelled(name) || 'learner');
}

/** Every username that `freeUsernames` may try for this one begins with it. */
export const stemOf = (wanted: string): string => wanted.slice(0, MAX_STEM_LENGTH);

/** Numbers those that are taken, in any letter case. Nobody loses the one they asked for to another's number. */
export function freeUsernames(wanted: string[], existing: string[]): string[] {
  const taken = new Set(existing.map((name) => name.toLowerCase()));
  const claim = (name: string): boolean => !taken.has(name.toLowerCase()) && Boolean(taken.add(name.toLowerCase()));
  const granted = wanted.map(claim);
  return wanted.map((name, at) => {
    if (granted[at]) return name;
    let number = 2;
    while (!claim(`${stemOf(name)}-${number}`)) number++;
    return `${stemOf(name)}-${number}`;
  });
}
