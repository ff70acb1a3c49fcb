import type { ReactNode } from 'react';
import { Notice } from '../ui/Notice.js';
import { useEditing } from './editing.js';
import { type Folder, textOf } from './folder.js';
import { entryAt } from './spec.js';

/** Why the server refused `folder`. It names lines of a file that the form hides, so their entries are named too. */
export function Mistakes({ error, folder }: { error: Error | null; folder: Folder }): ReactNode {
  const { specName } = useEditing();
  if (!error) return null;
  const located = error.message.replace(/^problem\.ya?ml, line (\d+)/gim, (place, line: string) => {
    const entry = entryAt(textOf(folder, specName) ?? '', Number(line));
    return entry ? `${entry} (${place})` : place;
  });
  return (
    <Notice tone="fail" role="alert">
      {located}
    </Notice>
  );
}
