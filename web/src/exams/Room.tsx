import { Check, Flag } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useSyncExternalStore } from 'react';
import { NavLink } from 'react-router';
import { api, dataOf, http } from '../api/client.js';
import type { Exam, ExamTask, ExamTaskSummary } from '../api/types.js';
import { Failure } from '../ui/Notice.js';
import { useTitle } from '../ui/Page.js';
import { Loaded } from '../ui/states.js';
import { Inputs } from '../workspace/Inputs.js';
import { SidePane } from '../workspace/SidePane.js';
import { Statement } from '../workspace/Statement.js';
import type { Send } from '../workspace/useJob.js';
import { Workspace } from '../workspace/Workspace.js';
import { ClusterDesk } from './ClusterDesk.js';
import { Countdown } from './Countdown.js';
import { DraftNotice } from './DraftNotice.js';
import { Finish } from './Finish.js';
import { draftOf, placeOf, refreshExam, shelfOf, stateOf, TASK_STATES } from './tasks.js';
import './exams.css';

interface Props {
  exam: Exam;
  task: ExamTaskSummary;
}

function TaskLink({ exam, task, look = '', standing }: Props & { look?: string; standing?: string }): ReactNode {
  const notes = [standing, task.flagged && 'flagged'].filter(Boolean).join(', ');
  const name = `Task ${task.number}: ${task.title}${notes && `. ${notes}`}`;
  return (
    <NavLink
      to={`/exams/${exam.id}/tasks/${task.number}`}
      className={`task-chip ${look}`}
      aria-label={name}
      title={name}
    >
      {task.number}
      {stateOf(task) === 'submitted' && <Check />}
      {task.flagged && <Flag />}
    </NavLink>
  );
}

/** Opening every task's draft here also sends those that an earlier visit left in the browser. */
function DraftedTaskLink({ exam, task }: Props): ReactNode {
  const draft = draftOf(exam.id, task);
  const saving = useSyncExternalStore(draft.subscribe, () => draft.current().state);
  const state = stateOf(task);
  const isUnsent = saving !== 'saved' && saving !== 'saving';
  const standing = isUnsent ? 'Not saved' : TASK_STATES[state];
  return <TaskLink exam={exam} task={task} look={isUnsent ? 'changed' : state} standing={standing} />;
}

function Brief({ exam: { id, tasks }, task, statement }: Props & { statement: string }): ReactNode {
  const flagging = api.useMutation('put', '/api/v1/exams/{id}/tasks/{n}/flag', { onSuccess: refreshExam });
  const { number, flagged, title } = task;
  return (
    <div className="stack">
      <div>
        <div className="row apart">
          <p className="eyebrow">
            Task {number} of {tasks.length}
          </p>
          <button
            className="button quiet small flag"
            aria-pressed={flagged}
            onClick={() => flagging.mutate({ params: { path: { id, n: number } }, body: { flagged: !flagged } })}
          >
            <Flag /> Flag for later
          </button>
        </div>
        <h1>{title}</h1>
      </div>
      <Failure error={flagging.error} />
      <Statement>{statement}</Statement>
    </div>
  );
}

function TaskWorkspace({ exam, task, details }: Props & { details: ExamTask }): ReactNode {
  const path = { id: exam.id, n: task.number };
  const draft = draftOf(exam.id, task);
  const saved = useMemo(() => shelfOf(details), [details]);
  const send: Send = (kind, files, key) => {
    const header = { 'Idempotency-Key': key };
    return kind === 'run'
      ? dataOf(http.POST('/api/v1/runs', { params: { header }, body: { problem: task.problem, files } }))
      : dataOf(http.POST('/api/v1/exams/{id}/tasks/{n}/submissions', { params: { path, header }, body: { files } }));
  };
  return (
    <Workspace
      inExam
      place={placeOf(exam.id, task)}
      problem={details.content}
      draft={draft}
      saved={saved}
      notice={<DraftNotice task={task} draft={draft} />}
      send={send}
      onActivity={() => void refreshExam()}
    >
      <SidePane
        title={task.title}
        panels={{
          task: <Brief exam={exam} task={task} statement={details.content.statement} />,
          data: <Inputs inputs={details.content.inputs} />,
        }}
      />
    </Workspace>
  );
}

/** Where a running exam is sat. */
export function Room({ exam, task }: Props): ReactNode {
  const { id } = exam;
  const n = task.number;
  useTitle(`Task ${n} · ${exam.title}`);
  const details = api.useQuery('get', '/api/v1/exams/{id}/tasks/{n}', { params: { path: { id, n } } });
  const { mutate: visit } = api.useMutation('post', '/api/v1/exams/{id}/tasks/{n}/visit');
  useEffect(() => visit({ params: { path: { id, n } } }), [visit, id, n]);

  const state = stateOf(task);
  const onCluster = exam.mode === 'cluster';
  const Chip = onCluster ? TaskLink : DraftedTaskLink;
  return (
    <div className="room">
      <div className="exam-bar">
        <nav aria-label="Tasks" className="task-chips">
          {exam.tasks.map((each) => (
            <Chip key={each.number} exam={exam} task={each} />
          ))}
        </nav>
        {!onCluster && <span className={state === 'changed' ? 'badge warn' : 'muted small'}>{TASK_STATES[state]}</span>}
        <Countdown {...exam} />
        <Finish exam={exam} />
      </div>
      {onCluster ? (
        <ClusterDesk
          examId={id}
          task={task}
          panels={{
            task: (
              <Loaded query={details}>
                {({ content }) => <Brief exam={exam} task={task} statement={content.statement} />}
              </Loaded>
            ),
            data: <Loaded query={details}>{({ content }) => <Inputs inputs={content.inputs} />}</Loaded>,
          }}
        />
      ) : (
        <Loaded query={details}>{(found) => <TaskWorkspace key={n} exam={exam} task={task} details={found} />}</Loaded>
      )}
    </div>
  );
}
