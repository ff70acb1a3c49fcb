import { ownKey } from '../api/session.js';
import { readStored, storedKeys, writeStored } from '../storage.js';
import type { Changes } from './folder.js';

/** Edits that the server has not been sent. Only changed files are kept, since a browser's storage is small. */
export interface Unsaved {
  /** The number of the version that was edited, or 0 for a new problem. */
  version: number;
  changes: Changes;
}

const keyOf = (slug: string): string => ownKey(`problem.${slug}`);

export const readUnsaved = (slug: string): Unsaved | null => readStored(keyOf(slug));

/** Returns whether the browser took it. */
export const keepUnsaved = (slug: string, unsaved: Unsaved | null): boolean => writeStored(keyOf(slug), unsaved);

export const unsavedSlugs = (): string[] => storedKeys(keyOf('')).map((key) => key.slice(keyOf('').length));
