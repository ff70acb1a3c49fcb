import { useMutation } from '@tanstack/react-query';
import { Check, Download, UserRound, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api, dataOf, http, refresh } from '../api/client.js';
import type { LearnerResult, SharedExam } from '../api/types.js';
import { download } from '../download.js';
import { Standing } from '../exams/parts.js';
import { count, dateTime, percent } from '../format.js';
import { useTitles } from '../problems/catalogue.js';
import { Confirm } from '../ui/Confirm.js';
import { Failure, Notice } from '../ui/Notice.js';
import { Card } from '../ui/Page.js';
import { Empty, Loaded } from '../ui/states.js';
import { type Column, Table } from '../ui/tables.js';

const REFRESH_MS = 5000;

function TaskMarks({ tasks }: LearnerResult): ReactNode {
  const titleOf = useTitles();
  return (
    <span className="task-marks">
      {tasks.map(({ number, problem, answered, passed, failedChecks }) => {
        const outcome = passed ? 'passed' : answered ? `failed ${failedChecks.join(', ')}` : 'no answer';
        const name = `Task ${number}, ${titleOf(problem)}: ${outcome}`;
        return (
          <span
            key={number}
            role="img"
            aria-label={name}
            title={name}
            className={passed ? 'pass' : answered ? 'fail' : 'neutral'}
          >
            {passed ? <Check /> : <X />}
          </span>
        );
      })}
    </span>
  );
}

const columnsFor = (id: string): Column<LearnerResult>[] => [
  {
    title: 'Learner',
    cell: ({ username, examId, state }) =>
      state === 'finished' ? <Link to={`/teach/${id}/reviews/${examId}/1`}>{username}</Link> : username,
  },
  { title: 'Started', className: 'muted wide-only', cell: ({ startedAt }) => dateTime(startedAt) },
  { title: 'Tasks', className: 'wide-only', cell: (result) => <TaskMarks {...result} /> },
  { title: 'Result', className: 'right', cell: (result) => <Standing {...result} /> },
];

function summary(results: LearnerResult[] = []): string | undefined {
  const scores = results.flatMap(({ score }) => score ?? []);
  if (scores.length === 0) return undefined;
  const average = scores.reduce((sum, score) => sum + score) / scores.length;
  return `${results.filter(({ passed }) => passed).length} of ${scores.length} passed, with an average of ${percent(average)}.`;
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

  async function regrade() {
    const { exams, tasks, stillRunning } = await dataOf(http.POST('/api/v1/shared-exams/{id}/regrade', { params }));
    const done =
      tasks > 0
        ? `Grading ${count(tasks, 'answer')} in ${count(exams, 'exam')} again.`
        : 'Nothing to regrade: no problem has changed since it was graded.';
    setRegraded(stillRunning > 0 ? `${done} Regrade once more after ${count(stillRunning, 'running exam')}.` : done);
    await refresh('/api/v1/shared-exams/{id}/results');
  }

  const actions = Boolean(query.data?.total) && (
    <div className="row">
      <Confirm className="button small" button="Regrade" title="Regrade this exam?" confirm="Regrade" action={regrade}>
        <p>
          Answers to problems that have changed since are graded again on the new version. Scores may go up or down.
        </p>
      </Confirm>
      <button className="button small" onClick={() => exporting.mutate(exam)}>
        <Download /> Export CSV
      </button>
    </div>
  );
  return (
    <Card title="Results" lead={summary(query.data?.items)} actions={actions}>
      <Failure error={exporting.error} />
      {regraded && <Notice role="status">{regraded}</Notice>}
      <Loaded query={query}>
        {({ items }) =>
          items.length > 0 ? (
            <Table label="Results" columns={columnsFor(exam.id)} items={items} itemKey={({ examId }) => examId} />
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
