import { useEffect, useRef, useState } from 'react';
import { type Changes, changesBetween, type Folder, withChanges } from './folder.js';
import { keepUnsaved, readUnsaved } from './unsaved.js';
import type { Saved } from './versions.js';

interface State {
  saved: Saved;
  folder: Folder;
  /** The number of the version that the changes were made to. */
  editedFrom: number;
  /** Whether the browser took the changes. */
  isKept: boolean;
}

interface EditedFolder extends State {
  /** The paths that differ from the server's. */
  changed: string[];
  /** Another version was pushed after the changes were made. */
  isOvertaken: boolean;
  change: (changes: Changes) => void;
  onSent: (saved: Saved) => void;
  discard: () => void;
}

const numberOf = ({ version }: Saved): number => version?.number ?? 0;

function reopen(slug: string, saved: Saved): State {
  const { version = numberOf(saved), changes = {} } = readUnsaved(slug) ?? {};
  return { saved, folder: withChanges(saved.folder, changes), editedFrom: version, isKept: true };
}

/** A problem's files as edited. What differs from the server's copy is kept in the browser until it is sent. */
export function useFolder(slug: string, opened: Saved): EditedFolder {
  const [state, setState] = useState(() => reopen(slug, opened));
  // An upload or a save may end after later edits.
  const latest = useRef(state);

  function update(part: Partial<State>) {
    const next = { ...latest.current, ...part };
    const changes = changesBetween(next.saved.folder, next.folder);
    const isKept = keepUnsaved(slug, Object.keys(changes).length > 0 ? { version: next.editedFrom, changes } : null);
    latest.current = { ...next, isKept };
    setState(latest.current);
  }

  useEffect(() => {
    const warn = (event: Event) => !latest.current.isKept && event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, []);

  const changed = Object.keys(changesBetween(state.saved.folder, state.folder));
  return {
    ...state,
    changed,
    isOvertaken: changed.length > 0 && state.editedFrom !== numberOf(state.saved),
    change: (changes) => update({ folder: withChanges(latest.current.folder, changes) }),
    onSent: (saved) => update({ saved, editedFrom: numberOf(saved) }),
    discard: () => update({ folder: state.saved.folder, editedFrom: numberOf(state.saved) }),
  };
}
