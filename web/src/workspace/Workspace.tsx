import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import type { ProblemContent, Shelf, SourceFile } from '../api/types.js';
import { LANGUAGES } from '../editor/languages.js';
import { readStored } from '../storage.js';
import { Split } from '../ui/Split.js';
import { emptyBrowserShelf } from './browser-shelf.js';
import type { Draft } from './draft.js';
import { EditorPane } from './EditorPane.js';
import { starterFiles } from './files.js';
import type { JobKind } from './follow.js';
import { ResultPane } from './ResultPane.js';
import { type Job, type Send, useJob } from './useJob.js';
import './workspace.css';

interface Props {
  /** Tells this problem or task from every other in the browser's storage. */
  place: string;
  problem: ProblemContent;
  draft: Draft;
  /** The server's drafts. */
  saved: Shelf;
  send: Send;
  /** A run or a submission was accepted, or has ended. */
  onActivity: () => void;
  inExam?: boolean;
  onward?: ReactNode;
  /** Shown above the editor. */
  notice?: ReactNode;
  /** Puts something around the editor and its result, or in their place. */
  frame?: (editor: ReactNode) => ReactNode;
  /** The pane beside the editor. */
  children: ReactNode;
}

/** An error points at a line only while its file is unchanged. */
function currentError({ result, files: sent }: Job, files: SourceFile[]) {
  const error = result?.run?.error;
  const contentIn = (list: SourceFile[] = []) => list.find(({ name }) => name === error?.file)?.content;
  return contentIn(sent) === contentIn(files) ? error : undefined;
}

/** On a narrow screen the pane is cut short until it is unfolded, so that the editor is in sight beneath it. */
export function Fold({ children }: { children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <div className="fold">
      {children}
      <button className="button quiet small" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {isOpen ? 'Show less' : 'Show all'}
      </button>
    </div>
  );
}

/** The statement, the editor and the result side by side, for a problem and for an exam's task alike. */
export function Workspace(props: Props): ReactNode {
  const { place, problem, draft, saved, send, onActivity, inExam = false, onward, notice, children } = props;
  const view = useSyncExternalStore(draft.subscribe, draft.current);
  const job = useJob(place, send, onActivity);
  useEffect(() => {
    draft.adopt(saved);
    emptyBrowserShelf(place, draft);
  }, [draft, place, saved]);

  const preferred = LANGUAGES.find((language) => language === readStored('language')) ?? 'python';
  const [last] = saved.drafts;
  const language = view.language ?? last?.language ?? preferred;
  const drafted = view.files ?? last?.files;
  const files = drafted?.length ? drafted : starterFiles(problem, language);

  function start(kind: JobKind) {
    void draft.flush();
    job.start(kind, files);
  }

  const editor = (
    <Split name="editor" initialPercent={50} stacked>
      <EditorPane
        place={place}
        problem={problem}
        language={language}
        files={files}
        draft={draft}
        view={view}
        error={currentError(job, files)}
        notice={notice}
      />
      <ResultPane job={job} inExam={inExam} onward={onward} onStart={start} />
    </Split>
  );
  return (
    <div className="workspace">
      <Split name="statement" initialPercent={42}>
        <Fold>{children}</Fold>
        {props.frame?.(editor) ?? editor}
      </Split>
    </div>
  );
}
