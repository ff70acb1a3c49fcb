import { Check, CloudOff, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DraftView } from './draft.js';

export function SaveState({ view: { files, state, reason } }: { view: DraftView }): ReactNode {
  if (!files) return null;
  if (state === 'saved' || state === 'saving') {
    return (
      <span className="save-state">
        {state === 'saved' && <Check />}
        {state === 'saved' ? 'Saved' : 'Saving…'}
      </span>
    );
  }
  if (state === 'conflict')
    return (
      <span className="badge warn">
        <TriangleAlert /> Two versions
      </span>
    );
  return (
    <span className="badge warn" role="status" title={reason ?? 'It goes to the server when the connection is back.'}>
      {state === 'offline' ? <CloudOff /> : <TriangleAlert />}
      Kept in this browser
    </span>
  );
}
