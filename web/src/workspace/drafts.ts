import { onSessionChange, ownKey } from '../api/session.js';
import { Draft, type DraftServer } from './draft.js';

// A draft outlives the page that shows it, so that moving on never cuts a save short.
const drafts = new Map<string, Draft>();

export function openDraft(place: string, server: DraftServer): Draft {
  const draft = drafts.get(place) ?? new Draft(ownKey(`draft.${place}`), server);
  drafts.set(place, draft);
  return draft;
}

export async function flushDrafts(): Promise<void> {
  await Promise.all([...drafts.values()].map((draft) => draft.flush()));
}

onSessionChange(() => {
  for (const draft of drafts.values()) draft.stop();
  drafts.clear();
});

document.addEventListener('visibilitychange', () => void flushDrafts());
addEventListener('online', () => void flushDrafts());
