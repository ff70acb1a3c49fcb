import { type ReactNode, useState } from 'react';
import { label } from '../format.js';
import { Notice } from '../ui/Notice.js';
import type { Conflict, Draft } from './draft.js';
import { VersionDialog } from './VersionDialog.js';

/** Asks at once, and stays above the editor for as long as the question is put off. */
export function ConflictNotice({ draft, conflict }: { draft: Draft; conflict: Conflict }): ReactNode {
  const [isAsking, setAsking] = useState(true);
  const what = `Your ${label(conflict.language)} draft was changed in another tab or on another computer.`;
  return (
    <>
      <Notice tone="warn" role="alert">
        <div className="row apart">
          <span>{what} That version counts until you choose.</span>
          <button className="button small" onClick={() => setAsking(true)}>
            Compare and choose
          </button>
        </div>
      </Notice>
      {isAsking && (
        <VersionDialog
          title="Which version do you want to go on with?"
          confirm="Go on with it"
          versions={[
            { name: 'The one in this tab', files: conflict.mine, choose: () => draft.resolve('mine') },
            { name: 'The one saved elsewhere', files: conflict.theirs, choose: () => draft.resolve('theirs') },
          ]}
          onClose={() => setAsking(false)}
        >
          {what} Both are kept: the one that you do not choose is under Other versions, above the editor.
        </VersionDialog>
      )}
    </>
  );
}
