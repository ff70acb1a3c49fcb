import { useMutation } from '@tanstack/react-query';
import { Download, UserRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api, dataOf, http, refresh } from '../api/client.js';
import { serverNow } from '../api/clock.js';
import type { LearnerResult, SharedExam } from '../api/types.js';
import { download } from '../download.js';
import { Standing } from '../exams/parts.js';
import { count, dateTime, duration, percent } from '../format.js';
import { Confirm } from '../ui/Confirm.js';
import { Checkbox } from '../ui/form.js';
import { Failure, Notice } from '../ui/Notice.js';
import { Card } from '../ui/Page.js';
import { Empty, Loaded } from '../ui/states.js';
import { type Column, Table } from '../ui/tables.js';
import { SetResit } from './SetResit.js';
import { TaskMarks } from './TaskMarks.js';

const REFRESH_MS = 5000;

function Learner({ id, result: { name, username, examId, state } }: { id: string; result: LearnerResult }): ReactNode {
  const shown = name ?? username;
  return (
    <>
      {state === 'finished' ? <Link to={`/teach/${id}/reviews/${examId}/1`}>{shown}</Link> : shown}
      {shown !== username && <div className="muted small">{username}</div>}
    </>
  );
}

function Outcome(result: LearnerResult): ReactNode {
  const { state, deadline, resit } = result;
  return (
    <>
      <Standing {...result} />
      {state === 'running' && (
        <div className="muted small">{duration(Math.max(0, Date.parse(deadline) - serverNow()) / 1000)} left</div>
      )}
      {resit && (
        <div className="small">
          <Link to={`/teach/${resit.sharedExamId}`}>Resit: {resit.score === null ? 'set' : percent(resit.score)}</Link>
        </div>
      )}
    </>
  );
}

const columnsFor = (id: string, showVerdicts: boolean): Column<LearnerResult>[] => [
  { title: 'Learner', className: 'person', cell: (result) => <Learner id={id} result={result} /> },
  { title: 'Started', className: 'muted wide-only', cell: ({ startedAt }) => dateTime(startedAt) },
  { title: 'Tasks', cell: (result) => <TaskMarks result={result} showVerdicts={showVerdicts} /> },
  { title: 'Result', className: 'right', cell: (result) => <Outcome {...result} /> },
];

function summary(results: LearnerResult[]): string | undefined {
  const scores = results.flatMap(({ score }) => score ?? []);
  if (scores.length === 0) return undefined;
  const average = scores.reduce((sum, score) => sum + score) / scores.length;
  const passes = results.filter(({ passed }) => passed).length;
  return `${passes} of ${scores.length} passed, with an average of ${percent(average)}.`;
}

async function downloadCsv({ id, code }: SharedExam): Promise<void> {
  const csv = await dataOf(
    http.GET('/api/v1/shared-exams/{id}/results.csv', { params: { path: { id } }, parseAs: 'blob' }),
  );
  download(`results-${code}.csv`, csv);
}

export function Results({ exam }: { exam: SharedExam }): ReactNode {
  const params = { path: { id: exam.id } };
  const query = api.useQuery('get', '/api/v1/shared-exams/{id}/results', { params }, { refetchInterval: REFRESH_MS });
  const exporting = useMutation({ mutationFn: downloadCsv });
  const [regraded, setRegraded] = useState<string>();
  // Off at first, since this page is often on the room's projector.
  const [showVerdicts, setShowVerdicts] = useState(false);
  const results = query.data?.items ?? [];

  async function regrade() {
    const { exams, tasks, stillRunning, expired } = await dataOf(
      http.POST('/api/v1/shared-exams/{id}/regrade', { params }),
    );
    const done =
      tasks > 0
        ? `Grading ${count(tasks, 'answer')} in ${count(exams, 'exam')} again.`
        : 'Nothing to regrade: no problem has changed since it was graded.';
    const notes = [
      (tasks > 0 || !expired) && done,
      stillRunning > 0 && `Regrade once more after ${count(stillRunning, 'running exam')}.`,
      expired && `${count(expired, 'exam')} cannot be regraded, since a cluster is kept for only 30 days.`,
    ];
    setRegraded(notes.filter(Boolean).join(' '));
    await refresh('/api/v1/shared-exams/{id}/results');
  }

  const actions = Boolean(query.data?.total) && (
    <div className="row">
      <Confirm className="button small" button="Regrade" title="Regrade this exam?" confirm="Regrade" action={regrade}>
        <p>
          Answers to problems that have changed since are graded again on the new version. Scores may go up or down.
        </p>
      </Confirm>
      <SetResit exam={exam} results={results} />
      <button className="button small" onClick={() => exporting.mutate(exam)}>
        <Download /> Export CSV
      </button>
    </div>
  );
  return (
    <Card title="Results" lead={summary(results)} actions={actions}>
      <Failure error={exporting.error} />
      {regraded && <Notice role="status">{regraded}</Notice>}
      {results.some(({ state }) => state === 'running') && (
        <Checkbox checked={showVerdicts} onChange={({ target }) => setShowVerdicts(target.checked)}>
          Show the verdicts of those still writing, which they have not seen
        </Checkbox>
      )}
      <Loaded query={query}>
        {({ items }) =>
          items.length > 0 ? (
            <Table
              label="Results"
              columns={columnsFor(exam.id, showVerdicts)}
              items={items}
              itemKey={({ examId }) => examId}
            />
          ) : (
            <Empty icon={UserRound} title="Nobody has started yet">
              Learners appear here as they do.
            </Empty>
          )
        }
      </Loaded>
    </Card>
  );
}
