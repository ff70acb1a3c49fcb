import { useMutation } from '@tanstack/react-query';
import { FilePlus, FolderOpen } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useSyncExternalStore } from 'react';
import { api, dataOf, http } from '../api/client.js';
import type { Shelf, SourceFile } from '../api/types.js';
import { isNotebook } from '../editor/languages.js';
import { IconButton } from '../ui/buttons.js';
import { Failure, Notice } from '../ui/Notice.js';
import { Loaded } from '../ui/states.js';
import { ConflictNotice } from '../workspace/ConflictNotice.js';
import { Copies } from '../workspace/Copies.js';
import { openDraft } from '../workspace/drafts.js';
import { readUpload } from '../workspace/files.js';
import { SaveState } from '../workspace/SaveState.js';
import { NotebookEditor } from './NotebookEditor.js';

/** No problem's slug has a colon. */
const PLACE = ':playground';
/** Drafts are kept by language, and a notebook may have any. */
const SHELF = 'python';
const BLANK: SourceFile = { name: 'playground.ipynb', content: '' };

const playgroundDraft = () =>
  openDraft(PLACE, {
    save: (body) => dataOf(http.PUT('/api/v1/playground/draft', { body })),
    load: () => dataOf(http.GET('/api/v1/playground/draft')),
  });

function Open({ saved }: { saved: Shelf }): ReactNode {
  const draft = playgroundDraft();
  const view = useSyncExternalStore(draft.subscribe, draft.current);
  useEffect(() => draft.adopt(saved), [draft, saved]);
  const file = (view.files ?? saved.drafts[0]?.files)?.[0] ?? BLANK;

  const chooser = useRef<HTMLInputElement>(null);
  const opening = useMutation({
    async mutationFn(upload: File) {
      const opened = isNotebook(upload.name) && (await readUpload(upload));
      if (!opened || opened.encoding) throw new Error(`${upload.name} is not a notebook. Choose an .ipynb file.`);
      draft.replace(SHELF, [opened]);
    },
  });

  return (
    <>
      <div className="pane-bar">
        <code className="notebook-name">{file.name}</code>
        <div className="pane-actions">
          <SaveState view={view} />
          <Copies draft={draft} copies={view.copies} />
          <IconButton icon={FilePlus} label="Start a new notebook" onClick={() => draft.replace(SHELF, [BLANK])} />
          <IconButton icon={FolderOpen} label="Open a notebook" onClick={() => chooser.current?.click()} />
          <input
            ref={chooser}
            type="file"
            accept=".ipynb"
            hidden
            onChange={({ target }) => {
              if (target.files?.[0]) opening.mutate(target.files[0]);
              target.value = '';
            }}
          />
        </div>
      </div>
      <Failure error={opening.error} />
      {view.reason && <Notice tone="warn">{view.reason}</Notice>}
      {view.conflict && <ConflictNotice draft={draft} conflict={view.conflict} />}
      <div className="editor-frame">
        <NotebookEditor
          place={PLACE}
          name={file.name}
          content={file.content}
          save={(content) => draft.edit(SHELF, [{ ...file, content }])}
        />
      </div>
    </>
  );
}

/** The one that a new or opened notebook replaces is kept under Other versions. */
export function PlaygroundNotebook(): ReactNode {
  const query = api.useQuery('get', '/api/v1/playground/draft', {}, { gcTime: 0 });
  return (
    <section className="pane editor-pane" aria-label="Your notebook">
      <Loaded query={query}>{(saved) => <Open saved={saved} />}</Loaded>
    </section>
  );
}
