import { useEffect, useMemo, useState } from 'react';
import { type Changes, changesBetween, withChanges } from './folder.js';
import { keepUnsaved, readUnsaved } from './unsaved.js';
import type { Saved } from './versions.js';

/** A problem's files as edited. What differs from the server's copy is kept in the browser until it is sent. */
export function useFolder(slug: string, opened: Saved) {
  const [found] = useState(() => readUnsaved(slug));
  const [saved, setSaved] = useState(opened);
  const [folder, setFolder] = useState(() => withChanges(opened.folder, found?.changes ?? {}));
  const [isKept, setKept] = useState(true);
  const changes = useMemo(() => changesBetween(saved.folder, folder), [saved, folder]);
  const changed = Object.keys(changes);
  const latest = saved.version?.number ?? 0;
  const [editedFrom, setEditedFrom] = useState(found?.version ?? latest);

  useEffect(() => {
    const isStored = keepUnsaved(slug, Object.keys(changes).length > 0 ? { version: editedFrom, changes } : null);
    setKept(isStored);
    const warn = (event: Event) => !isStored && event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [slug, changes, editedFrom]);

  function settleOn(next: Saved) {
    setSaved(next);
    setEditedFrom(next.version?.number ?? 0);
  }

  return {
    folder,
    saved,
    /** The paths that differ from the server's. */
    changed,
    isKept,
    /** Another version was pushed after these edits were made. */
    isOvertaken: changed.length > 0 && editedFrom !== latest,
    change: (more: Changes) => setFolder((current) => withChanges(current, more)),
    onSent: settleOn,
    discard() {
      setFolder(saved.folder);
      settleOn(saved);
    },
  };
}
