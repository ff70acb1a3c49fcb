import { Paperclip, Pencil, Plus, RotateCcw } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { ownKey } from '../api/session.js';
import type { ProblemContent, Run, SourceFile } from '../api/types.js';
import { Editor } from '../editor/Editor.js';
import { type Language, LANGUAGES } from '../editor/languages.js';
import { label } from '../format.js';
import { readStored, writeStored } from '../storage.js';
import { IconButton } from '../ui/buttons.js';
import { Dialog } from '../ui/Dialog.js';
import { Notice } from '../ui/Notice.js';
import { Empty } from '../ui/states.js';
import { Tabs } from '../ui/Tabs.js';
import type { DraftView } from './draft.js';
import { FileDialog } from './FileDialog.js';
import { mainLanguage, MAX_FILES, starterFiles, withFile } from './files.js';
import { SaveState } from './SaveState.js';

interface Props {
  place: string;
  problem: ProblemContent;
  files: SourceFile[];
  draft: DraftView;
  /** The last run's error, while its file is as it was then. */
  error?: Run['error'];
  onChange: (files: SourceFile[]) => void;
}

function wordsOf({ inputs, outputs }: ProblemContent) {
  const all = [...inputs, ...outputs];
  return {
    paths: all.map(({ place }) => place.path).filter((path) => path.startsWith('/')),
    columns: [...new Set(all.flatMap(({ columns }) => columns.map(({ name }) => name)))],
  };
}

export function EditorPane({ place, problem, files, draft, error, onChange }: Props): ReactNode {
  const [chosen, setChosen] = useState<{ name?: string; error?: Props['error'] }>({});
  const [dialog, setDialog] = useState<'add' | 'change' | 'reset'>();
  // A new error brings its file forward, until the learner picks another.
  if (error?.file && error !== chosen.error) setChosen({ name: error.file, error });
  const file = files.find(({ name }) => name === chosen.name) ?? files[0]!;
  const language = mainLanguage(files);
  const line = error?.file === file.name && !error.cell ? error.line : null;
  const marked = useMemo(() => (line && error ? { line, message: error.message } : undefined), [line, error]);
  const close = () => setDialog(undefined);

  function change(next: SourceFile[], name = file.name) {
    setChosen({ name, error });
    onChange(next);
  }

  /** The files in the language left behind wait in this browser for a return to it. */
  function switchTo(next: Language) {
    const shelf = (each: Language) => ownKey(`shelf.${place}.${each}`);
    writeStored(shelf(language), files);
    writeStored('language', next);
    change(readStored<SourceFile[]>(shelf(next)) ?? starterFiles(problem, next));
  }

  function reset() {
    change(starterFiles(problem, language));
    close();
  }

  const tabs = files.map(({ name, run }) => ({
    id: name,
    title: (
      <>
        {run === false && <Paperclip aria-label="Not run" />}
        <code>{name}</code>
      </>
    ),
  }));

  return (
    <section className="pane editor-pane" aria-label="Your code">
      <div className="pane-bar">
        <Tabs
          panel="code"
          label="Files"
          tabs={tabs}
          selected={file.name}
          onSelect={(name) => setChosen({ name, error })}
        />
        <IconButton
          icon={Plus}
          label="Add a file"
          disabled={files.length >= MAX_FILES}
          onClick={() => setDialog('add')}
        />
        <IconButton icon={Pencil} label={`Rename, move or delete ${file.name}`} onClick={() => setDialog('change')} />
        <div className="pane-actions">
          <SaveState view={draft} />
          <select
            className="input small"
            aria-label="Language"
            value={language}
            onChange={({ target }) => switchTo(target.value as Language)}
          >
            {LANGUAGES.map((each) => (
              <option key={each} value={each}>
                {label(each)}
              </option>
            ))}
          </select>
          <IconButton icon={RotateCcw} label="Go back to the starter code" onClick={() => setDialog('reset')} />
        </div>
      </div>
      {draft.reason && <Notice tone="warn">{draft.reason}</Notice>}
      <div id="code" role="tabpanel" aria-labelledby="code-tab" className="editor-frame">
        {file.encoding === 'base64' ? (
          <Empty icon={Paperclip} title="Not UTF-8 text">
            {file.name} is sent as it is, and cannot be edited here.
          </Empty>
        ) : (
          <Editor
            name={file.name}
            content={file.content}
            words={wordsOf(problem)}
            error={marked}
            onChange={(content) => onChange(withFile(files, { ...file, content }))}
          />
        )}
      </div>
      {(dialog === 'add' || dialog === 'change') && (
        <FileDialog files={files} file={dialog === 'change' ? file : undefined} onChange={change} onClose={close} />
      )}
      {dialog === 'reset' && (
        <Dialog title="Go back to the starter code?" confirm="Start again" onConfirm={reset} onClose={close}>
          <p>The {label(language)} starter takes the place of your files. What you have submitted is kept.</p>
        </Dialog>
      )}
    </section>
  );
}
