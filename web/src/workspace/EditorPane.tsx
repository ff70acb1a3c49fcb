import { Paperclip, Pencil, Plus, RotateCcw } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useMemo, useState } from 'react';
import type { ProblemContent, Run, SourceFile } from '../api/types.js';
import { Editor } from '../editor/Editor.js';
import { isNotebook, type Language, LANGUAGES } from '../editor/languages.js';
import { wordsOf } from '../editor/problem-words.js';
import { label } from '../format.js';
import { writeStored } from '../storage.js';
import { IconButton } from '../ui/buttons.js';
import { Dialog } from '../ui/Dialog.js';
import { Notice } from '../ui/Notice.js';
import { Empty, Loading } from '../ui/states.js';
import { Tabs } from '../ui/Tabs.js';
import { ConflictNotice } from './ConflictNotice.js';
import { Copies } from './Copies.js';
import type { Draft, DraftView } from './draft.js';
import { FileDialog } from './FileDialog.js';
import { areSame, mainLanguage, MAX_FILES, starterFiles, withFile } from './files.js';
import { SaveState } from './SaveState.js';

const ProblemNotebook = lazy(async () => ({
  default: (await import('../notebook/ProblemNotebook.js')).ProblemNotebook,
}));

interface Props {
  place: string;
  problem: ProblemContent;
  language: Language;
  files: SourceFile[];
  draft: Draft;
  view: DraftView;
  /** The last run's error, while its file is as it was then. */
  error?: Run['error'];
  notice?: ReactNode;
}

export function EditorPane({ place, problem, language, files, draft, view, error, notice }: Props): ReactNode {
  const [chosen, setChosen] = useState<{ name?: string; error?: Props['error'] }>({});
  const [dialog, setDialog] = useState<'add' | 'change' | 'reset'>();
  // A new error brings its file forward, until the learner picks another.
  if (error?.file && error !== chosen.error) setChosen({ name: error.file, error });
  const file = files.find(({ name }) => name === chosen.name) ?? files[0]!;
  const line = error?.file === file.name && !error.cell ? error.line : null;
  const marked = useMemo(() => (line && error ? { line, message: error.message } : undefined), [line, error]);
  const save = (content: string) => draft.edit(language, withFile(files, { ...file, content }));
  const close = () => setDialog(undefined);

  function change(next: SourceFile[], name = file.name) {
    setChosen({ name, error });
    // A new name or order can make the files another language's, whose draft must not vanish under them.
    const nextLanguage = mainLanguage(next, language);
    if (nextLanguage === language) draft.edit(language, next);
    else draft.replace(nextLanguage, next);
  }

  /** A starter that was never touched would run before the notebook, and get in its way. */
  function add(next: SourceFile[], name = file.name) {
    const replacesStarter = isNotebook(name) && areSame(files, starterFiles(problem, language));
    change(replacesStarter ? next.slice(-1) : next, name);
  }

  function switchTo(next: Language) {
    writeStored('language', next);
    draft.switchTo(next, starterFiles(problem, next));
  }

  function reset() {
    draft.replace(language, starterFiles(problem, language));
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
          <SaveState view={view} />
          <Copies draft={draft} copies={view.copies} />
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
      {view.reason && <Notice tone="warn">{view.reason}</Notice>}
      {view.conflict ? <ConflictNotice key={view.conflict.language} draft={draft} conflict={view.conflict} /> : notice}
      <div id="code" role="tabpanel" aria-labelledby="code-tab" className="editor-frame">
        {file.encoding === 'base64' ? (
          <Empty icon={Paperclip} title="Not UTF-8 text">
            {file.name} is sent as it is, and cannot be edited here.
          </Empty>
        ) : isNotebook(file.name) ? (
          <Suspense fallback={<Loading />}>
            <ProblemNotebook
              place={place}
              problem={problem}
              name={file.name}
              content={file.content}
              error={error?.file === file.name ? error : undefined}
              save={save}
            />
          </Suspense>
        ) : (
          <Editor name={file.name} content={file.content} words={wordsOf(problem)} error={marked} onChange={save} />
        )}
      </div>
      {(dialog === 'add' || dialog === 'change') && (
        <FileDialog
          files={files}
          file={dialog === 'change' ? file : undefined}
          onChange={dialog === 'add' ? add : change}
          onClose={close}
        />
      )}
      {dialog === 'reset' && (
        <Dialog title="Go back to the starter code?" confirm="Start again" onConfirm={reset} onClose={close}>
          <p>The {label(language)} starter takes the place of your files. They are kept under Other versions.</p>
        </Dialog>
      )}
    </section>
  );
}
