import { useMutation } from '@tanstack/react-query';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { Run } from '../api/types.js';
import { download } from '../download.js';
import type { Surroundings } from '../editor/completion.js';
import { Editor } from '../editor/Editor.js';
import { count } from '../format.js';
import { Dialog } from '../ui/Dialog.js';
import { Failure, Notice } from '../ui/Notice.js';
import { isCode, kindOf, languageOf } from './cells.js';
import { CellView } from './CellView.js';
import { type Command, COMMANDS, type Cursor } from './commands.js';
import { commandOf, commandWhileTyping } from './keys.js';
import type { Home, NotebookView, OpenNotebook } from './open-notebook.js';
import { openNotebook } from './opened.js';
import { Toolbar } from './Toolbar.js';
import './notebook.css';

interface Props extends Home, Pick<Surroundings, 'words'> {
  /** Tells this notebook from every other that may be open. */
  place: string;
  name: string;
  content: string;
  /** Of the last run of the whole file. */
  error?: Run['error'];
  /** Shown above the cells. */
  notice?: ReactNode;
}

function statusOf({ statuses, leftOut }: NotebookView): string {
  const busy = [...statuses.values()].filter(({ isBusy }) => isBusy);
  if (busy.some(({ run }) => run?.state === 'running')) return 'Running…';
  if (busy.length > 0) return 'Waiting for the cluster…';
  return leftOut > 0 ? `${count(leftOut, 'output')} too large to save` : '';
}

function Cells({ notebook, ...props }: Props & { notebook: OpenNotebook }): ReactNode {
  const { name, error, words, notice, save, prepare } = props;
  const view = useSyncExternalStore(notebook.subscribe, notebook.current);
  const { cells } = view.notebook;
  const [wanted, setCursor] = useState<Cursor>();
  const [asksToRestart, setAsksToRestart] = useState(false);
  const restarting = useMutation({ mutationFn: () => notebook.restart(), onSuccess: () => setAsksToRestart(false) });
  useEffect(() => {
    notebook.moveTo({ save, prepare });
    return () => notebook.moveTo(undefined);
  }, [notebook, save, prepare]);

  const found = cells.findIndex(({ key }) => key === wanted?.key);
  const index = Math.max(0, found);
  const cursor = found < 0 ? { key: cells[0]!.key, isEditing: false } : wanted;
  const language = languageOf(view.notebook);
  const kinds = cells.map((cell) => kindOf(cell, language));
  const numbers = new Map(cells.filter((_, at) => isCode(kinds[at]!)).map(({ key }, at) => [key, at + 1]));
  const marked = useMemo(() => (error?.line ? { line: error.line, message: error.message } : undefined), [error]);

  function perform(command: Command | 'restart') {
    if (command === 'restart') setAsksToRestart(true);
    else setCursor(command(notebook, index));
  }

  function obey(event: KeyboardEvent, command: Command | 'restart' | undefined) {
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    perform(command);
  }

  function onKey(event: KeyboardEvent) {
    const target = event.target as Element;
    if (target.matches('.cell')) obey(event, commandOf(event));
    else if (event.key !== 'Escape') obey(event, commandWhileTyping(event));
    // The editor would also take Escape for a list of completions that is not yet on screen.
    else if (!target.shadowRoot?.querySelector('.cm-tooltip-autocomplete, .cm-panel')) obey(event, COMMANDS.leave);
  }

  return (
    <div className="notebook">
      <Toolbar
        kind={kinds[index]!}
        status={statusOf(view)}
        onCommand={perform}
        onDownload={() => download(name, new Blob([notebook.whole], { type: 'application/x-ipynb+json' }))}
      />
      <Failure error={view.failure} />
      {notice}
      <div className="cells" onKeyDownCapture={onKey}>
        {cells.map((cell, at) => (
          <CellView
            key={cell.key}
            notebook={notebook}
            cell={cell}
            kind={kinds[at]!}
            number={numbers.get(cell.key) ?? 0}
            status={view.statuses.get(cell.key)}
            error={error?.cell && error.cell === numbers.get(cell.key) ? marked : undefined}
            cursor={at === index ? cursor : undefined}
            words={words}
            onCursor={setCursor}
          />
        ))}
      </div>
      {asksToRestart && (
        <Dialog
          title="Restart the notebook?"
          confirm="Restart"
          request={restarting}
          onConfirm={() => restarting.mutate()}
          onClose={() => setAsksToRestart(false)}
        >
          <p>Variables and temporary views are forgotten. Files and tables stay on your cluster.</p>
        </Dialog>
      )}
    </div>
  );
}

function attempt(place: string, content: string): OpenNotebook | Error {
  try {
    return openNotebook(place, content);
  } catch (error) {
    return error as Error;
  }
}

/** A file that is no notebook is shown as its text, so that it can be mended. */
export function NotebookEditor(props: Props): ReactNode {
  const { place, name, content, save } = props;
  const opened = useMemo(() => attempt(`${place}/${name}`, content), [place, name, content]);
  if (!(opened instanceof Error)) return <Cells key={name} {...props} notebook={opened} />;
  return (
    <div className="notebook">
      <Notice tone="warn">{opened.message}</Notice>
      <Editor name={name} content={content} onChange={save} />
    </div>
  );
}
