import { type ReactNode, useEffect, useSyncExternalStore } from 'react';
import type { ProblemContent, SourceFile } from '../api/types.js';
import { LANGUAGES } from '../editor/languages.js';
import { readStored } from '../storage.js';
import { Split } from '../ui/Split.js';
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
  /** The server's draft. */
  saved: { files: SourceFile[]; updatedAt: string | null };
  send: Send;
  /** A run or a submission was accepted, or has ended. */
  onActivity: () => void;
  inExam?: boolean;
  onward?: ReactNode;
  /** The pane beside the editor. */
  children: ReactNode;
}

/** An error points at a line only while its file is unchanged. */
function currentError({ result, files: sent }: Job, files: SourceFile[]) {
  const error = result?.run?.error;
  const contentIn = (list: SourceFile[] = []) => list.find(({ name }) => name === error?.file)?.content;
  return contentIn(sent) === contentIn(files) ? error : undefined;
}

/** The statement, the editor and the result side by side, for a problem and for an exam's task alike. */
export function Workspace(props: Props): ReactNode {
  const { place, problem, draft, saved, send, onActivity, inExam = false, onward, children } = props;
  const view = useSyncExternalStore(draft.subscribe, draft.current);
  const job = useJob(place, send, onActivity);
  useEffect(() => draft.adopt(saved.files, saved.updatedAt), [draft, saved.files, saved.updatedAt]);

  const preferred = LANGUAGES.find((language) => language === readStored('language')) ?? 'python';
  const files = view.files ?? (saved.files.length > 0 ? saved.files : starterFiles(problem, preferred));

  function start(kind: JobKind) {
    void draft.flush();
    job.start(kind, files);
  }

  return (
    <div className="workspace">
      <Split name="statement" initialPercent={42}>
        {children}
        <Split name="editor" initialPercent={50} stacked>
          <EditorPane
            place={place}
            problem={problem}
            files={files}
            draft={view}
            error={currentError(job, files)}
            onChange={(next) => draft.edit(next)}
          />
          <ResultPane job={job} inExam={inExam} onward={onward} onStart={start} />
        </Split>
      </Split>
    </div>
  );
}
