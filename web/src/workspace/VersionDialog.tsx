import type { ReactNode } from 'react';
import type { SourceFile } from '../api/types.js';
import { SourceFiles } from '../problems/SourceFiles.js';
import { Dialog } from '../ui/Dialog.js';

interface Props {
  title: string;
  confirm: string;
  versions: { name: string; files: SourceFile[]; choose: () => void }[];
  onClose: () => void;
  children: ReactNode;
}

/** Shows versions of a draft side by side. None is chosen at first, since it may open under the learner's typing. */
export function VersionDialog({ versions, onClose, children, ...dialog }: Props): ReactNode {
  function choose({ version }: Record<string, string>) {
    versions[Number(version)]?.choose();
    onClose();
  }
  return (
    <Dialog {...dialog} wide onConfirm={choose} onClose={onClose}>
      <p>{children}</p>
      <div className="columns versions">
        {versions.map(({ name, files }, index) => (
          <div key={index} className="stack tight">
            <label className="choice">
              <input type="radio" name="version" value={index} required />
              <strong>{name}</strong>
            </label>
            <SourceFiles label={`Files: ${name}`} files={files} />
          </div>
        ))}
      </div>
    </Dialog>
  );
}
