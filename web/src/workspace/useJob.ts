import { useMutation } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState } from 'react';
import { http } from '../api/client.js';
import { isPassing } from '../api/errors.js';
import { ownKey } from '../api/session.js';
import type { SourceFile } from '../api/types.js';
import { useStored, writeStored } from '../storage.js';
import { follow, type JobKind, type JobRef, type JobState, NOTHING_YET } from './follow.js';

/** Posts the files and gives the new job's id. The same `key` never makes a second job. */
export type Send = (kind: JobKind, files: SourceFile[], key: string) => Promise<{ id: string }>;

export interface Job extends JobState {
  kind?: JobKind;
  /** Sent, and not yet ended. */
  busy: boolean;
  error: Error | null;
  /** The files it was started with, unless that was before a reload. */
  files?: SourceFile[];
  start: (kind: JobKind, files: SourceFile[]) => void;
  cancel: () => void;
}

// `randomUUID` is missing over plain HTTP.
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** The latest run or submission of a workspace. It is remembered, so a reload picks it up where it was. */
export function useJob(place: string, send: Send, onChange: () => void): Job {
  const storageKey = ownKey(`job.${place}`);
  const [ref, setRef] = useStored<JobRef | null>(storageKey, null);
  const [followed, setFollowed] = useState<{ ref: JobRef; state: JobState; lost?: boolean }>();
  const changed = useEffectEvent(onChange);

  const starting = useMutation({
    mutationFn: ({ kind, files, key }: { kind: JobKind; files: SourceFile[]; key: string }) => send(kind, files, key),
    retry: (tries, error) => tries < 1 && isPassing(error),
    onSuccess({ id }, { kind }) {
      setRef({ kind, id });
      onChange();
    },
  });
  const cancelling = useMutation({
    mutationFn: ({ kind, id }: JobRef) => http.POST(`/api/v1/${kind}s/{id}/cancel`, { params: { path: { id } } }),
  });

  useEffect(() => {
    if (!ref) return;
    const leaving = new AbortController();
    follow(ref, (state) => setFollowed({ ref, state }), leaving.signal).then(
      () => leaving.signal.aborted || changed(),
      () => {
        // Old runs are deleted, and an exam closes earlier submissions.
        writeStored(storageKey, null);
        setFollowed({ ref, state: NOTHING_YET, lost: true });
      },
    );
    return () => leaving.abort();
  }, [ref, storageKey]);

  // The result before is not shown under a refusal, where it would pass for the new one.
  const shown = starting.isPending || starting.isError ? null : ref;
  const known = followed?.ref === shown ? followed : undefined;
  const state = known?.state ?? NOTHING_YET;
  const busy = starting.isPending || Boolean(shown && !known?.lost && !state.result);
  return {
    ...state,
    kind: shown?.kind,
    busy,
    error: starting.error ?? (busy ? cancelling.error : null),
    files: starting.isSuccess ? starting.variables.files : undefined,
    start(kind, files) {
      cancelling.reset();
      starting.mutate({ kind, files, key: newKey() });
    },
    cancel: () => ref && cancelling.mutate(ref),
  };
}
