import { History } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { DraftVersion } from '../api/types.js';
import { dateTime, label } from '../format.js';
import { IconButton } from '../ui/buttons.js';
import type { Draft } from './draft.js';
import { VersionDialog } from './VersionDialog.js';

/** The versions that were put aside, and the way back to one. */
export function Copies({ draft, copies }: { draft: Draft; copies: DraftVersion[] }): ReactNode {
  // Held still while the dialog is open, so that a copy which arrives meanwhile does not move the choice.
  const [offered, setOffered] = useState<DraftVersion[]>();
  return (
    <>
      {copies.length > 0 && <IconButton icon={History} label="Other versions" onClick={() => setOffered(copies)} />}
      {offered && (
        <VersionDialog
          title="Other versions"
          confirm="Open in the editor"
          versions={offered.map(({ language, files, updatedAt }) => ({
            name: `${label(language)}, put aside on ${dateTime(updatedAt)}`,
            files,
            choose: () => draft.replace(language, files),
          }))}
          onClose={() => setOffered(undefined)}
        >
          The one that you open changes places with your draft in its language.
        </VersionDialog>
      )}
    </>
  );
}
