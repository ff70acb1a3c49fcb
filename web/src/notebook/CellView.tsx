import { LoaderCircle, Play } from 'lucide-react';
import { memo, type ReactNode, useCallback, useEffect, useMemo, useRef } from 'react';
import type { Surroundings } from '../editor/completion.js';
import type { LineError } from '../editor/error-line.js';
import { EXTENSIONS } from '../editor/languages.js';
import { label } from '../format.js';
import { WithJobs } from '../stages/WithJobs.js';
import { IconButton } from '../ui/buttons.js';
import { CellEditor } from './CellEditor.js';
import { type CellKind, isCode, kindOf, languageOf, sourceOf, withoutMagic, withSource } from './cells.js';
import type { Cursor } from './commands.js';
import { type Cell, imageUrl, isFields } from './ipynb.js';
import { listDirectory } from './kernel.js';
import type { CellStatus, OpenNotebook } from './open-notebook.js';
import { Outputs } from './Outputs.js';
import { Rich } from './Rich.js';

interface Props extends Pick<Surroundings, 'words'> {
  notebook: OpenNotebook;
  cell: Cell;
  kind: CellKind;
  /** Among the code cells, as a report counts them. */
  number: number;
  status?: CellStatus;
  /** Where the whole notebook failed when it was last run. */
  error?: LineError;
  /** Given to the chosen cell alone. */
  cursor?: Cursor;
  onCursor: (cursor: Cursor) => void;
}

function codeAbove(notebook: OpenNotebook, key: string) {
  const { cells } = notebook;
  const own = languageOf(notebook.current().notebook);
  const index = cells.findIndex((cell) => cell.key === key);
  return cells.slice(0, index).flatMap((cell) => {
    const language = kindOf(cell, own);
    return isCode(language) ? { language, code: withoutMagic(sourceOf(cell)) } : [];
  });
}

function MarkdownCell({ cell, onEdit }: { cell: Cell; onEdit: () => void }): ReactNode {
  const { attachments } = cell.json;
  const attached = useCallback(
    (name: string) => {
      const files = Object.entries(isFields(attachments) ? attachments : {});
      const [, data] = files.find(([each]) => each === name || encodeURI(each) === name) ?? [];
      return isFields(data) ? imageUrl(data) : undefined;
    },
    [attachments],
  );
  return (
    <div className="cell-text" onDoubleClick={onEdit}>
      <Rich kind="markdown" text={sourceOf(cell).trim() || '*Double-click to write here.*'} attached={attached} />
    </div>
  );
}

export const CellView = memo(function CellView(props: Props): ReactNode {
  const { notebook, cell, kind, number, status, error, cursor, onCursor, words } = props;
  const { key, json } = cell;
  const frame = useRef<HTMLDivElement>(null);
  const source = sourceOf(cell);
  const isEditing = cursor?.isEditing ?? false;
  const outputs = (status?.isBusy && status.run?.outputs) || json.outputs;

  const failed = status?.source === source ? status.run?.error : undefined;
  const marked = useMemo(() => (failed?.line ? { line: failed.line, message: failed.message } : undefined), [failed]);

  useEffect(() => {
    if (!cursor?.takesFocus) return;
    if (!cursor.isEditing) frame.current?.focus({ preventScroll: true });
    frame.current?.querySelector('.cell-code, .cell-text')?.scrollIntoView({ block: 'nearest' });
  }, [cursor]);

  return (
    <div
      ref={frame}
      className={cursor ? 'cell chosen' : 'cell'}
      role="group"
      aria-label={isCode(kind) ? `Cell ${number}, ${label(kind)}` : `${label(kind)} cell`}
      aria-busy={status?.isBusy}
      tabIndex={cursor ? 0 : -1}
      onFocus={({ target }) => {
        const isInEditor = Boolean(target.closest('.cell-code'));
        if (!cursor || isInEditor !== isEditing) onCursor({ key, isEditing: isInEditor });
      }}
    >
      <div className="cell-margin">
        {isCode(kind) && (
          <>
            <IconButton icon={Play} label={`Run cell ${number}`} tabIndex={-1} onClick={() => notebook.run([cell])} />
            <span className="cell-count" aria-hidden>
              {status?.isBusy ? <LoaderCircle className="spin" /> : `[${json.execution_count ?? ' '}]`}
            </span>
          </>
        )}
      </div>
      <div className="stack tight">
        {kind === 'markdown' && !isEditing ? (
          <MarkdownCell cell={cell} onEdit={() => onCursor({ key, isEditing: true })} />
        ) : (
          <CellEditor
            words={words}
            listDirectory={listDirectory}
            name={isCode(kind) ? `cell${EXTENSIONS[kind]}` : 'the cell'}
            content={source}
            error={status?.isBusy ? undefined : (marked ?? error)}
            earlier={() => codeAbove(notebook, key)}
            isEditing={isEditing}
            onChange={(text) => notebook.changeCell(key, (now) => withSource(now, text))}
          />
        )}
        <WithJobs jobs={status?.run?.jobs}>{outputs && <Outputs outputs={outputs} />}</WithJobs>
      </div>
    </div>
  );
});
